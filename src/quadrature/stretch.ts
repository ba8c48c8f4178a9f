/** How a stretch of the range is sampled, and how it is improved when its fit is not good enough. */
import { examineEnd } from "./end.js";
import { Jumps } from "./jumps.js";
import { Ladder } from "./ladder.js";
import { type Break, locate } from "./locate.js";
import { findNoise } from "./noise.js";
import { fitPanel, type Panel, place, raise, samplePanel } from "./panel.js";
import { bare, betterRule, type Piece, pieceOf, type Stretch } from "./piece.js";
import { DENSEST, type Rule, SPARSE, STANDARD } from "./rules.js";
import { NARROWEST, type Sampler, tooNarrow, ulp } from "./sampler.js";
import { singularEnd } from "./singular.js";

/** Where f × distance is this far below f's peak it has vanished, and the only question is whether it comes back. */
const QUIET = 1e-20;

/** Samples to a step there. They lie 11% apart. */
const LOOKOUTS = 13;

/** A step of this share of f is a jump in earnest, not the last digit of a rounded f. */
const PLAIN_JUMP = 1e-4;

/** The panel as a stretch. It takes more samples while they pay, then is divided, once for all frequencies. */
function stretchOf(f: Sampler, first: Panel, divide: (panel: Panel, suspect: boolean) => Stretch[]): Stretch {
  let panel = first;
  let parts: Stretch[] | undefined;
  return function stretch(job): Piece {
    const piece: Piece = pieceOf(job, panel, () => {
      if (piece.fit !== panel.fit) return [stretch(job)];
      // A fade may need narrower panels even where f is noisy.
      if (!parts && !panel.fit.noise) {
        const { a, b, fit } = panel;
        const rule = betterRule(job, piece, fit);
        if (rule) panel = raise(f, panel, rule);
        else fit.noise = findNoise(job, piece, fit, (t) => f.peek(place(a, b, t)));
        if (rule || fit.noise) return [stretch(job)];
      }
      parts ??= divide(panel, piece.suspect && !panel.fit.noise);
      return parts.map((part) => part(job));
    });
    if (tooNarrow(panel.a, panel.b)) piece.limit ??= "resolution";
    return piece;
  };
}

function divisible(f: Sampler, first: Panel): Stretch {
  const { values } = first.fit;
  f.keepEnds(first.a, values[0], first.b, values[values.length - 1]);
  return stretchOf(f, first, (panel, suspect) => {
    const { a, b } = panel;
    const found = suspect ? locate(f, panel) : undefined;
    if (!found) {
      const left = ordinary(f, a, (a + b) / 2, values[0]);
      return [left, ordinary(f, b, (a + b) / 2, values[values.length - 1])];
    }
    if (found.jump > Math.max(panel.fit.misfit, PLAIN_JUMP * panel.fit.size))
      (f.jumps ??= new Jumps()).add(found.x, found.jump);
    if (tooNarrow(a, found.x)) return [anchored(f, a, b)];
    if (tooNarrow(found.x, b)) return [anchored(f, b, a)];
    return [anchored(f, found.x, a), anchored(f, found.x, b), doubt(found)];
  });
}

function between(f: Sampler, x1: number, x2: number, rule: Rule, y1: number | undefined): Panel {
  return x1 < x2 ? samplePanel(f, x1, x2, rule, y1, f.keptAt(x2)) : samplePanel(f, x2, x1, rule, f.keptAt(x2), y1);
}

/** A stretch that touches no anchor. It is divided at its jump, kink or singularity if it has one, or else in half. */
function ordinary(f: Sampler, x1: number, x2: number, y1 = f.keptAt(x1)): Stretch {
  return divisible(f, between(f, x1, x2, STANDARD, y1));
}

/** A stretch of the first layout, from x1 outwards, sampled densely enough to see a bump on it. */
export function rung(f: Sampler, anchor: number, x1: number, x2: number): Stretch {
  const y1 = f.keptAt(x1);
  const quiet =
    y1 !== undefined && Math.abs(y1 * (x2 - anchor)) < QUIET * f.peak ? stillQuiet(f, anchor, x1, x2, y1) : undefined;
  const panel = quiet ?? between(f, x1, x2, STANDARD, y1);
  // A result of 0 from samples that are all 0 deserves a closer look.
  return divisible(f, f.peak === 0 ? raise(f, panel, DENSEST) : panel);
}

/**
 * A panel of next to nothing, if f stays so at samples spaced evenly in the logarithm of the distance. They leave no
 * wider gaps than the standard rule, with half the evaluations, and are too small for their places to matter.
 */
function stillQuiet(f: Sampler, anchor: number, x1: number, x2: number, y1: number): Panel | undefined {
  const ratio = Math.exp(Math.log((x2 - anchor) / (x1 - anchor)) / LOOKOUTS);
  const a = Math.min(x1, x2);
  const b = Math.max(x1, x2);
  const ys = STANDARD.nodes.slice(0, LOOKOUTS);
  for (let i = 0, d = (x1 - anchor) * ratio; i < LOOKOUTS; i++, d *= ratio) ys[i] = anchor + d;
  ys[LOOKOUTS - 1] = place(a, b, x1 < x2 ? 1 : -1);
  f.sample(ys);
  // Anything but a steady fall may be the foot of a peak.
  for (let i = 0; i < LOOKOUTS; i++) if (Math.abs(ys[i]) > Math.abs(i === 0 ? y1 : ys[i - 1])) return undefined;
  const values = SPARSE.nodes.slice().fill(ys[LOOKOUTS - 1]);
  values[x1 < x2 ? 0 : values.length - 1] = y1;
  return fitPanel(a, b, SPARSE, values);
}

/** A piece of no width. A jump's place is known only to the nearest floating-point number, and this is what that costs. */
function doubt({ x, jump }: Break): Stretch {
  return () => bare(x, x, { value: 0, error: jump * ulp(x) }, () => [], "round-off");
}

/** A stretch from an anchor, where f may be singular, to `edge`. */
export function anchored(f: Sampler, anchor: number, edge: number): Stretch {
  const middle = (anchor + edge) / 2;
  const halves = (): Stretch[] => [anchored(f, anchor, middle), ordinary(f, middle, edge)];
  if (tooNarrow(anchor, anchor + (edge - anchor) / NARROWEST)) {
    // There is no room to look for a singularity.
    return stretchOf(f, samplePanel(f, Math.min(anchor, edge), Math.max(anchor, edge), STANDARD), halves);
  }
  const end = examineEnd(f, anchor, edge);
  if (!("fit" in end)) {
    return singularEnd(new Ladder(f, anchor, edge), end, (x1, x2) => ordinary(f, x1, x2));
  }
  const { values } = end.fit;
  f.keepEnds(NaN, NaN, edge, values[anchor < edge ? values.length - 1 : 0]);
  return stretchOf(f, end, halves);
}
