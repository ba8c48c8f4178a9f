/** The first layout of panels: growing geometrically away from each finite end, from 0 and from each of `points`. */
import { Ladder, RATIO, type Station } from "./ladder.js";
import type { Stretch } from "./piece.js";
import { type Sampler, tooNarrow, ulp } from "./sampler.js";
import { anchored, rung } from "./stretch.js";

/** Panels always cover this many steps of an infinite range: 4⁴ = 256 from the last anchor. */
export const REACH = 4;

/** An infinite part of the range. Its panels are sampled when first asked for. */
export class Ray {
  private readonly rungs: Stretch[] = [];
  /** The far samples, for each step from REACH on at which the panels have stopped. */
  readonly surveys: Station[][] = [];
  private blocks?: Map<string, Stretch>;

  constructor(readonly ladder: Ladder) {}

  /** The stretch from a whole step to the next. They are first asked for in order. */
  rung(step: number): Stretch {
    if (step === this.rungs.length) this.rungs.push(this.between(step, step + 1));
    return this.rungs[step];
  }

  /** A stretch between fractional steps, for a fade. */
  block(inner: number, outer: number): Stretch {
    const key = `${inner} ${outer}`;
    const stretch = this.blocks?.get(key) ?? this.between(inner, outer);
    (this.blocks ??= new Map()).set(key, stretch);
    return stretch;
  }

  private between(inner: number, outer: number): Stretch {
    const { ladder } = this;
    return rung(ladder.f, ladder.anchor, ladder.x(inner), ladder.x(outer));
  }
}

export interface Mesh {
  f: Sampler;
  /** Each samples f when first used, so that a spent budget loses nothing. */
  stretches: Stretch[];
  rays: Ray[];
}

function lazy(make: () => Stretch): Stretch {
  let stretch: Stretch | undefined;
  return (job) => (stretch ??= make())(job);
}

/** The width of the first panel: 1, unless floating-point numbers lie too far apart there. */
function firstWidth(anchor: number): number {
  return Math.max(1, 2 ** 22 * ulp(anchor));
}

/** Stretches from an anchor to a finite point. The last may be a quarter longer than its turn, to avoid a sliver. */
function arm(f: Sampler, anchor: number, end: number): Stretch[] {
  const edges = [];
  for (let d = firstWidth(anchor); 1.25 * d < Math.abs(end - anchor); d *= RATIO) {
    edges.push(anchor + Math.sign(end - anchor) * d);
  }
  edges.push(end);
  return edges.map((x, i, all) => lazy(() => (i === 0 ? anchored(f, anchor, x) : rung(f, anchor, all[i - 1], x))));
}

export function layOut(f: Sampler, points: readonly number[]): Mesh {
  const { from, to } = f;
  const apart = (a: number, b: number): boolean => a < b && !tooNarrow(a, b);
  const anchors = [from];
  for (const x of points.length > 0 ? [0, ...points].sort((a, b) => a - b) : [0]) {
    if (apart(anchors[anchors.length - 1], x) && apart(x, to)) anchors.push(x);
  }
  anchors.push(to);

  const mesh: Mesh = { f, stretches: [], rays: [] };
  for (let i = 1; i < anchors.length; i++) {
    const a = anchors[i - 1];
    const b = anchors[i];
    if (a === -Infinity || b === Infinity) {
      const anchor = b === Infinity ? a : b;
      const ladder = new Ladder(f, anchor, b === Infinity ? a + firstWidth(a) : b - firstWidth(b));
      mesh.stretches.push(lazy(() => anchored(f, anchor, ladder.x(0))));
      mesh.rays.push(new Ray(ladder));
    } else if (apart(a, b)) {
      mesh.stretches.push(...arm(f, a, a / 2 + b / 2), ...arm(f, b, a / 2 + b / 2));
    } else {
      mesh.stretches.push(lazy(() => anchored(f, a, b)));
    }
  }
  return mesh;
}
