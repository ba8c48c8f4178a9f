/** What the outermost level of panels says about f: how large it is there, and whether it oscillates. */
import type { Grading } from "../base/grading.js";
import type { Subinterval } from "../mesh/subinterval.js";
import { WAVE_TURNS } from "../panels/fit.js";
import { type Panel, place } from "../panels/panel.js";

export interface LastLevel {
  /** The subinterval that ends at the cut, and its panel. */
  outermost: Subinterval;
  panel: Panel;
  /** f where the level starts, and at the cut. */
  atStart: number;
  atCut: number;
  /** The size of f at the cut. An f that turns may be small there by chance, so then its largest in the outer half. */
  envelope: number;
  /**
   * f has doubled across the outermost panel, and is still growing.
   * Needed for: two peaks, of width 5 at 92 and of width 30 at 570.
   */
  rising: boolean;
  /** The places where f turns from rising to falling or back, from the inside out. */
  turns: number[];
  /** Whether f is exactly 0 in places, as between pulses. */
  hasGaps: boolean;
  /**
   * f turns often, or a ripple too small to turn it has needed many panels all the way across.
   * Needed for: 1/x + 0.001 sin(x)/x^1.29 against sin x.
   */
  oscillating: boolean;
}

/** Describes the level that ends at `level`, unless it ends in a singularity. */
export function describeLevel(
  grading: Grading,
  level: number,
  subintervals: readonly Subinterval[],
): LastLevel | undefined {
  const { direction } = grading;
  const low = Math.min(grading.x(level - 1), grading.x(level));
  const high = Math.max(grading.x(level - 1), grading.x(level));
  const own = subintervals.filter(({ a, b }) => a >= low && b <= high).sort((p, q) => direction * (p.a - q.a));
  const outermost = own[own.length - 1];
  if (outermost?.segment.kind !== "ordinary") return undefined;

  const panels: Panel[] = [];
  let widest = 0;
  let largest = 0;
  for (const { a, b, segment } of own) {
    if (segment.kind !== "ordinary") continue;
    panels.push(segment.panel);
    widest = Math.max(widest, b - a);
    if (direction * (a + b - low - high) >= 0) largest = Math.max(largest, segment.panel.fit.size);
  }
  const inner = ({ fit: { values } }: Panel): number => values[direction > 0 ? 0 : values.length - 1];
  const outer = ({ fit: { values } }: Panel): number => values[direction > 0 ? values.length - 1 : 0];
  const { panel } = outermost.segment;
  const atCut = outer(panel);
  const turns = turnsIn(panels, direction);
  return {
    outermost,
    panel,
    atStart: inner(panels[0]),
    atCut,
    envelope: turns.length > 0 ? largest : Math.abs(atCut),
    rising: Math.abs(atCut) === panel.fit.size && Math.abs(atCut) > 2 * Math.abs(inner(panel)),
    turns,
    hasGaps: turns.length > 0 && panels.some(({ fit }) => fit.values.includes(0)),
    oscillating: turns.length >= WAVE_TURNS || WAVE_TURNS * widest < high - low,
  };
}

function turnsIn(panels: Panel[], direction: number): number[] {
  const turns: number[] = [];
  let heading = 0;
  let before = NaN;
  for (const { a, b, fit } of panels) {
    const { values, rule, noise } = fit;
    const first = direction > 0 ? 0 : values.length - 1;
    // Where two panels meet they differ by round-off, or else by a jump.
    if (!(Math.abs(values[first] - before) > 1e-6 * Math.abs(before))) before = values[first];
    for (let j = first; j >= 0 && j < values.length; j += direction) {
      const slope = Math.sign(values[j] - before) || heading;
      if (slope * heading < 0 && !noise) turns.push(place(a, b, rule.nodes[j === first ? j : j - direction]));
      heading = slope;
      before = values[j];
    }
  }
  return turns;
}
