/**
 * A geometrically graded mesh: places whose distances from a breakpoint grow fourfold from one *level* to the next.
 * A breakpoint is a place where f may misbehave: a finite end, 0, one of `points`, or a jump or kink that was found.
 * A power of the distance looks the same on every level, so each level needs the same few samples.
 */
import { ulp } from "./floats.js";
import type { Sampler } from "./sampler.js";

export const RATIO = 4;
export const LOG_RATIO = Math.log(RATIO);

/** The last level either way: 4⁴⁹⁰ is near 10²⁹⁵, which leaves room to multiply without overflow. */
const LAST_LEVEL = 490;

/** The powers of RATIO, from one that underflows to 0 to one that overflows. A table is far quicker than `**`. */
const MIDDLE = 540;
const POWERS = Float64Array.from({ length: 2 * MIDDLE }, (_, i) => RATIO ** (i - MIDDLE));

/** y = f(x) at a level, which need not be whole. y need not be finite. */
export interface Sample {
  level: number;
  x: number;
  /** From the breakpoint. */
  distance: number;
  y: number;
}

/** Level 0 is at `edge`. Positive levels lead away from the breakpoint, negative ones towards it. */
export class Grading {
  /** 1 if the mesh lies to the right of the breakpoint, and −1 if to the left. */
  readonly direction: number;
  /** The distance of level 0. */
  readonly unit: number;
  /** The furthest level that is safe from overflow. */
  readonly furthest: number;
  private readonly samples = new Map<number, Sample>();

  constructor(
    readonly f: Sampler,
    readonly breakpoint: number,
    private readonly edge: number,
  ) {
    this.direction = Math.sign(edge - breakpoint);
    this.unit = Math.abs(edge - breakpoint);
    this.furthest = LAST_LEVEL - Math.ceil(Math.log(this.unit) / LOG_RATIO);
  }

  /** The nearest level that floating point can still tell from the breakpoint. */
  get nearest(): number {
    const least = Math.max(ulp(this.breakpoint), POWERS[MIDDLE - LAST_LEVEL]);
    return Math.max(-LAST_LEVEL, Math.ceil(Math.log(least / this.unit) / LOG_RATIO));
  }

  x(level: number): number {
    if (level === 0) return this.edge;
    const whole = Math.floor(level);
    const power = POWERS[Math.max(whole + MIDDLE, 0)] * (level === whole ? 1 : Math.exp((level - whole) * LOG_RATIO));
    return this.breakpoint + this.direction * this.unit * power;
  }

  distance(level: number): number {
    return Math.abs(this.x(level) - this.breakpoint);
  }

  /** The sample at a level where f is already known to be y. */
  sampleOf(level: number, y: number): Sample {
    const x = this.x(level);
    return { level, x, distance: Math.abs(x - this.breakpoint), y };
  }

  /** The sample at a level. f is called there once at most. */
  sample(level: number): Sample {
    let sample = this.samples.get(level);
    if (!sample) this.samples.set(level, (sample = this.sampleOf(level, this.f.at(this.x(level)))));
    return sample;
  }
}
