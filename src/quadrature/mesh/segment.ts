/**
 * A segment is a part of the range with the samples taken on it. Segments form a tree that only grows, and that knows
 * nothing of ω, so `transform` gets each further frequency from samples that are already there.
 */
import { NARROWEST, tooNarrow } from "../base/floats.js";
import { Grading } from "../base/grading.js";
import type { Sampler } from "../base/sampler.js";
import { inspectEnd } from "../ends/inspect.js";
import { LogarithmicPanel } from "../ends/logarithmic.js";
import { type SingularEnd, singularEnd } from "../ends/singular.js";
import { isFaint } from "../panels/fit.js";
import { type Panel, sampleAtEnd, samplePanel } from "../panels/panel.js";
import { STANDARD } from "../panels/rules.js";

export type Segment = Ordinary | Logarithmic | Remainder | Jump;

/** f is followed by a polynomial in x. */
export interface Ordinary {
  kind: "ordinary";
  /** Replaced when its degree is raised. */
  panel: Panel;
  /** Set if one of its ends is a breakpoint. */
  breakpoint?: number;
  /** Set once it has been divided. */
  children?: Segment[];
}

/** A singular end, with the segments laid there so far, by their inner and outer levels. */
export interface GradedEnd extends SingularEnd {
  segments: Map<number, Ordinary | Logarithmic>;
}

/** Between two levels of a singular end, the integrand is followed by a polynomial in log(distance). */
export interface Logarithmic {
  kind: "logarithmic";
  end: GradedEnd;
  inner: number;
  outer: number;
  panel: LogarithmicPanel;
}

/** What is left between a singular end and `level`. */
export interface Remainder {
  kind: "remainder";
  end: GradedEnd;
  level: number;
  /** Whether a logarithmic panel lies outside it. */
  pastLogarithmic: boolean;
}

/** A jump in f. It has no width, but its place is known only to the nearest floating-point number. */
export interface Jump {
  kind: "jump";
  x: number;
  height: number;
  /** Set if f drops to 0 here only because its formula overflows. */
  overflow?: Overflow;
}

/** Just before an overflow f is y, and goes as e^(−rate × distance), give or take `rateError`. */
export interface Overflow {
  y: number;
  rate: number;
  rateError: number;
  /** How much of the range lies beyond. */
  length: number;
  /** The largest |f| shortly before. */
  size: number;
}

export function ordinary(panel: Panel, breakpoint?: number): Ordinary {
  return { kind: "ordinary", panel, breakpoint, children: undefined };
}

/** f at x, if the segment ends there and has that sample. */
export function sharedSample(neighbour: Segment | undefined, x: number): number | undefined {
  return neighbour?.kind === "ordinary" ? sampleAtEnd(neighbour.panel, x) : undefined;
}

/** A segment that touches no breakpoint. y1 and y2 are f at its ends, where neighbours have already sampled it. */
export function interior(f: Sampler, x1: number, x2: number, y1?: number, y2?: number): Ordinary {
  return ordinary(x1 < x2 ? samplePanel(f, x1, x2, STANDARD, y1, y2) : samplePanel(f, x2, x1, STANDARD, y2, y1));
}

/** The segment from a breakpoint, where f may be singular, to `edge`. */
export function besideBreakpoint(f: Sampler, breakpoint: number, edge: number): Segment {
  if (tooNarrow(breakpoint, breakpoint + (edge - breakpoint) / NARROWEST)) {
    // There is no room to look for a singularity.
    return ordinary(interior(f, breakpoint, edge).panel, breakpoint);
  }
  const found = inspectEnd(f, breakpoint, edge);
  if ("fit" in found) return ordinary(found, breakpoint);
  const { grading, departure, innermost, losesDigits } = singularEnd(new Grading(f, breakpoint, edge), found);
  const end = { grading, departure, innermost, losesDigits, segments: new Map() };
  return { kind: "remainder", end, level: 0, pastLogarithmic: false };
}

/** The segment between two levels of a singular end, sampled when first asked for. One level is an ordinary panel. */
export function betweenLevels(end: GradedEnd, inner: number, outer: number): Ordinary | Logarithmic {
  const { grading, segments } = end;
  const key = (from: number, to: number): number => from + 1000 * to; // there are fewer than 1000 levels
  let segment = segments.get(key(inner, outer));
  if (segment) return segment;
  if (outer - inner === 1) {
    const [x1, x2] = [grading.x(inner), grading.x(outer)];
    const [y1, y2] = [
      sharedSample(segments.get(key(inner - 1, inner)), x1),
      sharedSample(segments.get(key(outer, outer + 1)), x2),
    ];
    segment = interior(grading.f, x1, x2, y1, y2);
    if (end.losesDigits && isFaint(segment.panel.fit)) segment.panel.fit.noise = "certain";
  } else {
    segment = { kind: "logarithmic", end, inner, outer, panel: new LogarithmicPanel(grading, inner, outer) };
  }
  segments.set(key(inner, outer), segment);
  return segment;
}
