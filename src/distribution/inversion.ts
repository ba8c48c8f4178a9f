/**
 * From φ to probabilities. With ψ(t) = φ(t)e^(−itc) less its atom, and y = x − c, Gil-Pelaez's formula is
 *   F(x) = ½ + (1/π) ∫ [Re ψ(t) sin ty − Im ψ(t) cos ty] / t dt,   f(x) = (1/π) ∫ [Re ψ(t) cos ty + Im ψ(t) sin ty] dt.
 * The amplitudes do not depend on x, so every x shares the same values of φ.
 */
import { type Details, type Goal, Integrator, LARGEST } from "../quadrature/index.js";
import type { Weight } from "../types.js";
import { centred, FAINT, type Phi, type Shape } from "./shape.js";

export interface Estimate {
  value: number;
  error: number;
  /** The part of `error` that comes from the errors of φ itself. */
  inherited: number;
  /** An integral could not reach the error asked of it. */
  short: boolean;
}

/** Beyond this multiple of the scale, a ψ no larger than its own error is read as 0, so that it is seen to vanish. */
const FAR = 64;

/** Beyond this multiple, that error includes the doubt about the atom, which would otherwise be left over for ever. */
const VERY_FAR = 2 ** 20;

/** Past this angle, rounding leaves too little of φ's direction to take the centre out. NaN stands for "not known". */
const LOST_ANGLE = 1e14;

/** Below this multiple of the scale, an error in φ has no weight in the integrals. */
const NEAR = 2 ** -40;

/** The sizes of a panel's weights add up to no more than this many radians' worth of its width. */
const FELT = 100;

export class Inversion {
  /** The largest error of φ seen in each octave of s = t/scale, from NEAR up. */
  private readonly errors: number[] = [];
  private readonly parts: Record<"cdf" | "pdf", Record<Weight, Integrator>>;

  constructor(
    private readonly phi: Phi,
    readonly shape: Shape,
    private readonly budget: Pick<Goal, "maxEvaluations" | "canAfford">,
  ) {
    const of = (f: (s: number) => number): Integrator => new Integrator(f, {});
    // Taking out a Cauchy law, e^(−s), leaves an amplitude that is finite at 0. `cdf` puts it back.
    const cauchy = (s: number): number => (1 - shape.atom) * Math.exp(-s);
    this.parts = {
      cdf: { sin: of((s) => (this.psi(s).re - cauchy(s)) / s), cos: of((s) => -this.psi(s).im / s) },
      pdf: { sin: of((s) => this.psi(s).im), cos: of((s) => this.psi(s).re) },
    };
    // A first reading of the errors, so that no integral chases digits that φ does not have.
    for (const s of [NEAR, 1 / 16, 1]) this.psi(s);
  }

  /** P(X ≤ x), aiming at an absolute error of `aim`. */
  cdf(x: number, aim: number): Estimate {
    const { centre, atom, atomError } = this.shape;
    const y = this.frequency(x);
    const estimate = this.invert("cdf", y, aim, 1);
    estimate.value += (1 - atom) * (Math.atan2(1, -y) / Math.PI) + (x >= centre ? atom : 0);
    estimate.error += 2 * Number.EPSILON + (x === centre ? atomError : 0);
    return estimate;
  }

  /** The density of all but the atom. At a jump it is the mean of the two sides. */
  pdf(x: number, aim: number): Estimate {
    return this.invert("pdf", this.frequency(x), aim, this.shape.scale);
  }

  private frequency(x: number): number {
    return Math.max(-LARGEST, Math.min(LARGEST, (x - this.shape.centre) * this.shape.scale));
  }

  private psi(s: number): { re: number; im: number } {
    const { scale, centre, atom, atomError } = this.shape;
    const t = s * scale;
    if (t > LARGEST) return { re: NaN, im: NaN };
    const value = this.phi(t);
    const { re, im } = centred(value, t, centre);
    if (Math.abs(t * centre) > LOST_ANGLE && Math.abs(Math.hypot(re, im) - atom) > FAINT) return { re: NaN, im: NaN };
    const rounding = Number.EPSILON * (Math.abs(re) + Math.abs(im));
    // Turning back to the centre leaves this much of Im ψ where a symmetric law has none.
    const turning = rounding * Math.abs(t * centre);
    let error = value.error + rounding + turning;
    if (s > VERY_FAR && atom > 0) error += atomError;
    const lost = s > FAR && Math.abs(re - atom) <= error && Math.abs(im) <= error;
    const octave = octaveOf(s);
    while (this.errors.length <= octave) this.errors.push(0);
    if (octave >= 0) this.errors[octave] = Math.max(this.errors[octave], lost ? 2 * error : error);
    return lost ? { re: 0, im: 0 } : { re: re - atom, im: centre !== 0 && Math.abs(im) <= turning ? 0 : im };
  }

  private invert(kind: "cdf" | "pdf", y: number, aim: number, factor: number): Estimate {
    const knownError = Math.min(this.summed(kind, 0, 1), 1);
    const goal = { relTol: 0, absTol: (aim * Math.PI) / (2 * factor), knownError, ...this.budget };
    const { sin, cos } = this.parts[kind];
    const both = [sin.integrateInDetail("sin", y, goal), cos.integrateInDetail("cos", y, goal)];
    const [first, second] = both.map(({ result }) => result);
    const inherited =
      (factor * Math.max(...both.map((details) => this.inherited(kind, Math.abs(y), details)))) / Math.PI;
    return {
      value: (factor * (first.value + second.value)) / Math.PI,
      error: (factor * (first.error + second.error)) / Math.PI + inherited,
      inherited,
      short: !first.converged || !second.converged,
    };
  }

  /** How far the errors of φ can move an integral. A panel many cycles wide feels them only near its ends. */
  private inherited(kind: "cdf" | "pdf", omega: number, { subintervals, tails }: Details): number {
    let sum = 0;
    for (const { a, b } of subintervals) sum += this.summed(kind, a, b) * Math.min(1, FELT / (omega * (b - a)));
    for (const { cut, end } of tails) sum += this.summed(kind, cut, end);
    return sum;
  }

  /** An upper sum for ∫ error(s) ds/s (cdf) or ∫ error(s) ds (pdf), from a to b. */
  private summed(kind: "cdf" | "pdf", a: number, b: number): number {
    const start = Math.max(a, NEAR);
    if (b <= start) return 0;
    let largest = 0;
    for (let octave = octaveOf(start), last = octaveOf(b); octave <= last; octave++) {
      if (this.errors[octave] > largest) largest = this.errors[octave];
    }
    return largest * (kind === "cdf" ? Math.log(b / start) : b - start);
  }
}

function octaveOf(s: number): number {
  return Math.floor(Math.log2(s / NEAR));
}
