/** An infinite part of the range, and the samples taken on it. Like the rest of the mesh, it serves every frequency. */
import type { Grading, Sample } from "../base/grading.js";
import { type Mesh, nextSegment } from "../mesh/layout.js";
import { type Segment, sharedSample } from "../mesh/segment.js";
import type { Wave } from "./waves.js";

/** The *close look*: panels cover this many levels, out to 4⁴ = 256 from the breakpoint, however small f is there. */
export const CLOSE_LOOK = 4;

export class HalfLine {
  /** The furthest level at which f is believed. It is lowered if f's formula is found to lose its digits. */
  furthest: number;
  /** The level at which that happens, or null if it does not. Left open until it matters. */
  noisyFrom?: number | null;
  /** The far samples, by the level at which the panels stopped. */
  readonly farSamples: Sample[][] = [];
  /** The waves seen at far levels, by level and ω. */
  readonly waves = new Map<string, Wave>();
  private readonly levels: Segment[] = [];
  private readonly quarters = new Map<number, Segment>();

  constructor(
    readonly mesh: Mesh,
    readonly grading: Grading,
  ) {
    this.furthest = grading.furthest;
  }

  /** The segment from a whole level to the next. They are first asked for in order. */
  level(level: number): Segment {
    return (this.levels[level] ??= this.between(level, level + 1, this.endingAt(level)));
  }

  /** The segment from a level to a quarter of a level further out, which is √2 times the distance. For the window. */
  quarter(level: number): Segment {
    let segment = this.quarters.get(level);
    if (!segment) {
      segment = this.between(level, level + 1 / 4, this.quarters.get(level - 1 / 4) ?? this.endingAt(level));
      this.quarters.set(level, segment);
    }
    return segment;
  }

  private endingAt(level: number): Segment | undefined {
    const { spans, segments } = this.mesh;
    return level > 0 ? this.levels[level - 1] : segments[spans.findIndex(({ outer }) => outer === this.grading.x(0))];
  }

  private between(from: number, to: number, neighbour: Segment | undefined): Segment {
    const { grading } = this;
    const span = { breakpoint: grading.breakpoint, inner: grading.x(from), outer: grading.x(to) };
    return nextSegment(grading.f, span, sharedSample(neighbour, span.inner));
  }
}
