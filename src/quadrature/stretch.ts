/** How a stretch of the range is sampled, and how it is improved when its fit is not good enough. */
import { examineEnd } from "./end.js";
import { Ladder } from "./ladder.js";
import { type Break, locate } from "./locate.js";
import { findNoise } from "./noise.js";
import { type Panel, place, raise, samplePanel } from "./panel.js";
import { bare, betterRule, type Piece, pieceOf, type Stretch } from "./piece.js";
import { type Rule, SPARSE, STANDARD } from "./rules.js";
import { NARROWEST, type Sampler, tooNarrow, ulp } from "./sampler.js";
import { singularEnd } from "./singular.js";

/** A sparse rule sees only 10⁻⁸ of a bump between its nodes, so it is enough only where f is this far below its peak. */
const QUIET = 1e-24;

/** The panel as a stretch. It takes more samples while they pay, then is divided, once for all frequencies. */
function stretchOf(f: Sampler, first: Panel, divide: (panel: Panel, suspect: boolean) => Stretch[]): Stretch {
  let panel = first;
  let parts: Stretch[] | undefined;
  return function stretch(job): Piece {
    const piece: Piece = pieceOf(job, panel, () => {
      if (piece.fit !== panel.fit) return [stretch(job)];
      if (!parts) {
        const { a, b, fit } = panel;
        const rule = betterRule(job, piece, fit);
        if (rule) panel = raise(f, panel, rule);
        else fit.noise = findNoise(fit, (t) => f.peek(place(a, b, t)));
        if (rule || fit.noise) return [stretch(job)];
        parts = divide(panel, piece.suspect);
      }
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
export function rung(f: Sampler, x1: number, x2: number): Stretch {
  const y1 = f.keptAt(x1);
  if (y1 === undefined || Math.abs(y1) >= QUIET * f.peak) return ordinary(f, x1, x2, y1);
  const panel = between(f, x1, x2, SPARSE, y1);
  return divisible(f, panel.fit.size >= QUIET * f.peak ? raise(f, panel, STANDARD) : panel);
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
