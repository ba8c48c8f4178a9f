/** Distances from an anchor (an end, 0, or one of `points`) that grow and shrink geometrically. */
import { type Sampler, ulp } from "./sampler.js";

/** Each panel reaches this many times further from its anchor than the last. */
export const RATIO = 4;
export const LOG_RATIO = Math.log(RATIO);

/** The furthest step either way: 4⁴⁹⁰ is near 10²⁹⁵, which leaves room to multiply without overflow. */
const LAST_STEP = 490;

const SMALLEST = RATIO ** -LAST_STEP;

/** The powers of RATIO, from one that underflows to 0 to one that overflows. A table is far quicker than `**`. */
const MIDDLE = 540;
const POWERS = Float64Array.from({ length: 2 * MIDDLE }, (_, i) => RATIO ** (i - MIDDLE));

/** A sample of f on a ladder. */
export interface Station {
  step: number;
  x: number;
  distance: number;
  y: number;
}

/** Step 0 is at `edge`. Positive steps lead away from the anchor, negative ones towards it. */
export class Ladder {
  readonly direction: number;
  /** The step furthest from the anchor that is safe from overflow. */
  readonly furthest: number;
  private readonly unit: number;
  /** They are few, so a list is quicker than a map. */
  private readonly probed: Station[] = [];

  constructor(
    readonly f: Sampler,
    readonly anchor: number,
    private readonly edge: number,
  ) {
    this.direction = Math.sign(edge - anchor);
    this.unit = Math.abs(edge - anchor);
    this.furthest = LAST_STEP - Math.ceil(Math.log(this.unit) / LOG_RATIO);
  }

  /** The step nearest to the anchor that floating point can still tell from it. */
  get deepest(): number {
    return Math.max(-LAST_STEP, Math.ceil(Math.log(Math.max(ulp(this.anchor), SMALLEST) / this.unit) / LOG_RATIO));
  }

  x(step: number): number {
    if (step === 0) return this.edge;
    const whole = Math.floor(step);
    const power = POWERS[Math.max(whole + MIDDLE, 0)] * (step === whole ? 1 : Math.exp((step - whole) * LOG_RATIO));
    return this.anchor + this.direction * this.unit * power;
  }

  distance(step: number): number {
    return Math.abs(this.x(step) - this.anchor);
  }

  /** The station at a step. Unless `known` gives it, f is evaluated there, and need not be finite. */
  station(step: number, known?: number): Station {
    const x = this.x(step);
    return { step, x, distance: Math.abs(x - this.anchor), y: known ?? this.f.peek(x) };
  }

  /** The same, evaluated once at most. */
  probe(step: number): Station {
    const { probed } = this;
    for (let i = probed.length - 1; i >= 0; i--) if (probed[i].step === step) return probed[i];
    const station = this.station(step);
    probed.push(station);
    return station;
  }
}
