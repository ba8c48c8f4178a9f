/** A law's distribution function and density to any aim: the inversion, together with what is known of its start. */
import { show } from "../format.js";
import type { Calls } from "./calls.js";
import { Inversion } from "./inversion.js";
import { findAtom, findShape, type Shape } from "./shape.js";
import type { Inverted } from "./types.js";

/** `from` is checked this many widths below it. Needed for: a sum of losses, whose F is dear just beside 0. */
const BELOW_START = 0.0137;

/** `from` may leave out this much probability. Needed for: a normal law said to start five widths below its mean. */
const LEFT_OUT = 1e-6;

/** To find a start, F is computed to this share of density × width. Needed for: a density that rises steeply, with no jump. */
const CLOSE_LOOK = 1e-7;

/** A larger error than this share cannot show that F is 0. Needed for: a wrapped φ whose error hides the left side. */
const TOO_VAGUE = 1e-4;

/** A place this near the measured centre, in proportion, is the true one. Needed for: an exponential law from π. */
const SAME_PLACE = 1e-14;

const exactly = (value: number): Inverted => ({ value, error: 0, inherited: 0 });

export class Law {
  private prepared?: Inversion;

  constructor(
    private readonly calls: Calls,
    /** No probability lies below this; it may be −Infinity. */
    private readonly from: number,
  ) {}

  /** Prepared at the first need, so that its calls of φ are charged to a result. */
  private get inversion(): Inversion {
    return (this.prepared ??= new Inversion(this.calls, findShape(this.calls.phi, this.from)));
  }

  get shape(): Shape {
    return this.inversion.shape;
  }

  /** φ cannot give the last digits of a centre such as π, but a caller who asks about that place does. */
  private inversionFor(x: number): Inversion {
    const { shape } = this;
    const isCentre = x !== shape.centre && Math.abs(x - shape.measured) < SAME_PLACE * Math.abs(x);
    return isCentre ? new Inversion(this.calls, { ...shape, centre: x }) : this.inversion;
  }

  cdf(x: number, aim: number): Inverted {
    if (x < this.from || Math.abs(x) === Infinity) return exactly(x === Infinity ? 1 : 0);
    if (x > this.from) return this.inversionFor(x).cdf(x, aim);
    const { atom, atomError } = findAtom(this.calls.phi, this.shape.scale, x);
    return { value: atom, error: atomError, inherited: 0 };
  }

  /**
   * At a jump the inversion gives the mean of the two sides. Where the law starts the left side is 0, so the limit from
   * the right is twice that. A start that nobody has named shows as a jump with no probability below it.
   */
  pdf(x: number, aim: number): Inverted {
    if (x < this.from || Math.abs(x) === Infinity) return exactly(0);
    const inversion = this.inversionFor(x);
    const mean = inversion.pdf(x, aim);
    const { value, error, inherited } = mean;
    const doubled = { ...mean, value: 2 * value, error: 2 * error, inherited: 2 * inherited };
    if (x === this.from) return doubled;
    if (!mean.mayJump || !(value > error)) return mean;

    const { scale, centre, atom } = inversion.shape;
    const ordinary = value / scale; // about what a density that went on to the left would hold
    const F = inversion.cdf(x, CLOSE_LOOK * ordinary);
    if (F.value - (x === centre ? atom : 0) > F.error) return mean;
    if (F.error <= TOO_VAGUE * ordinary) return doubled;
    return {
      value,
      error: value + 2 * error,
      inherited: F.inherited > F.error / 2 ? value : 0,
      shortfall: F.shortfall,
    };
  }

  /** Refuses a `from` that the law is seen to reach well below. */
  checkStart(): void {
    const { value, error } = this.inversion.cdf(this.from - BELOW_START / this.shape.scale, TOO_VAGUE);
    if (value > error + LEFT_OUT) {
      throw new RangeError(
        `from is ${this.from}, but this law falls below that with probability ${show(value, 2)} or more`,
      );
    }
  }
}
