/** The first mesh: panels that grow geometrically away from each breakpoint. */
import { tooNarrow, ulp } from "../base/floats.js";
import { Grading, RATIO } from "../base/grading.js";
import type { Sampler } from "../base/sampler.js";
import { fitPanel, type Panel, place, raiseDegree } from "../panels/panel.js";
import { DENSEST, SPARSE } from "../panels/rules.js";
import { Jumps } from "./jumps.js";
import { besideBreakpoint, interior, type Ordinary, ordinary, type Segment, sharedSample } from "./segment.js";

/**
 * Where f × distance is this far below f's peak it has vanished, and the only question is whether it comes back.
 * Needed for: e^(−4.87x)·sin(2.8x)/x against cos 0.33x.
 */
const VANISHED = 1e-20;

/** Samples to a level there. They lie 11% apart, which is the widest gap that the standard rule leaves. */
const SPARSE_SAMPLES = 13;

/** From `inner` to `outer`, on the way out from a breakpoint. */
interface Span {
  breakpoint: number;
  inner: number;
  outer: number;
}

/** Everything that is known of one f on one range. */
export interface Mesh {
  f: Sampler;
  /** The plan for the finite part of the range, and its segments as far as they have been sampled. */
  spans: Span[];
  segments: Segment[];
  /** One for each infinite end. Its level 0 is where the spans stop. */
  halfLines: Grading[];
  jumps: Jumps;
}

/** The width of the first panel: 1, unless floating-point numbers lie too far apart there. */
function firstWidth(breakpoint: number): number {
  return Math.max(1, 2 ** 22 * ulp(breakpoint));
}

/** Spans from a breakpoint to a finite place. The last may be a quarter longer than its turn, to avoid a sliver. */
function gradedSpans(breakpoint: number, end: number): Span[] {
  const edges = [breakpoint];
  for (let d = firstWidth(breakpoint); 1.25 * d < Math.abs(end - breakpoint); d *= RATIO) {
    edges.push(breakpoint + Math.sign(end - breakpoint) * d);
  }
  return edges.map((inner, i) => ({ breakpoint, inner, outer: edges[i + 1] ?? end }));
}

/** Plans the mesh, without calling f. */
export function layOut(f: Sampler, points: readonly number[]): Mesh {
  const apart = (a: number, b: number): boolean => a < b && !tooNarrow(a, b);
  const breakpoints = [f.from];
  for (const x of [0, ...points].sort((a, b) => a - b)) {
    if (apart(breakpoints[breakpoints.length - 1], x) && apart(x, f.to)) breakpoints.push(x);
  }
  breakpoints.push(f.to);

  const mesh: Mesh = { f, spans: [], segments: [], halfLines: [], jumps: new Jumps() };
  for (let i = 1; i < breakpoints.length; i++) {
    const a = breakpoints[i - 1];
    const b = breakpoints[i];
    if (a === -Infinity || b === Infinity) {
      const breakpoint = b === Infinity ? a : b;
      const outer = b === Infinity ? a + firstWidth(a) : b - firstWidth(b);
      mesh.spans.push({ breakpoint, inner: breakpoint, outer });
      mesh.halfLines.push(new Grading(f, breakpoint, outer));
    } else if (apart(a, b)) {
      mesh.spans.push(...gradedSpans(a, a / 2 + b / 2), ...gradedSpans(b, a / 2 + b / 2));
    } else {
      mesh.spans.push({ breakpoint: a, inner: a, outer: b });
    }
  }
  return mesh;
}

/** The segment of span i. They are sampled in order, each when first asked for, so that a spent budget loses nothing. */
export function segmentOfSpan({ f, spans, segments }: Mesh, i: number): Segment {
  const { breakpoint, inner, outer } = spans[i];
  return (segments[i] ??=
    inner === breakpoint
      ? besideBreakpoint(f, breakpoint, outer)
      : nextSegment(f, spans[i], sharedSample(segments[i - 1], inner)));
}

/** A segment of the first mesh, sampled densely enough to see a bump on it. `atInner` is f at its inner end, if known. */
export function nextSegment(f: Sampler, span: Span, atInner: number | undefined): Ordinary {
  const hasVanished = atInner !== undefined && Math.abs(atInner * (span.outer - span.breakpoint)) < VANISHED * f.peak;
  const empty = hasVanished && emptyPanel(f, span, atInner);
  if (empty) return ordinary(empty);
  const segment = interior(f, span.inner, span.outer, atInner);
  // A result of 0 from samples that are all 0 deserves a closer look. Needed for: a lone pulse from 36 to 38.
  if (f.peak === 0) segment.panel = raiseDegree(f, segment.panel, DENSEST);
  return segment;
}

/**
 * A panel of next to nothing, if f goes on falling at samples spaced evenly in the logarithm of the distance. They
 * cost half as much as the standard rule's, and are too small for their places to matter.
 */
function emptyPanel(f: Sampler, { breakpoint, inner, outer }: Span, atInner: number): Panel | undefined {
  const ratio = Math.exp(Math.log((outer - breakpoint) / (inner - breakpoint)) / SPARSE_SAMPLES);
  const [a, b] = [Math.min(inner, outer), Math.max(inner, outer)];
  const xs: number[] = [];
  for (let d = (inner - breakpoint) * ratio; xs.length < SPARSE_SAMPLES - 1; d *= ratio) xs.push(breakpoint + d);
  xs.push(place(a, b, inner < outer ? 1 : -1));
  const ys = f.sampleInPlace(xs);
  // Anything but a steady fall may be the foot of a peak.
  if (ys.some((y, i) => Math.abs(y) > Math.abs(i === 0 ? atInner : ys[i - 1]))) return undefined;
  const values = SPARSE.nodes.slice().fill(ys[SPARSE_SAMPLES - 1]);
  values[inner < outer ? 0 : values.length - 1] = atInner;
  return fitPanel(a, b, SPARSE, values);
}
