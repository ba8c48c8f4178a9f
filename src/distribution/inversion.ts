/**
 * From φ to probabilities, by the formula of Gil-Pelaez (1951). Let c be the law's centre, y = x − c, and
 * ψ(t) = φ(t)e^(−itc) less the atom. Then
 *   F(x) = ½ + (1/π) ∫ [Re ψ(t) sin ty − Im ψ(t) cos ty] / t dt,   f(x) = (1/π) ∫ [Re ψ(t) cos ty + Im ψ(t) sin ty] dt.
 * The amplitudes do not depend on x, so every x shares the same values of φ. The integrals run over s = t/scale.
 */
import { Integrator, LARGEST } from "../quadrature/index.js";
import type { Amplitude, Complex, Weight } from "../types.js";
import type { Calls } from "./calls.js";
import { ErrorProfile, LEAST_S, type Measure } from "./error-profile.js";
import { centred, FAINT, type Shape } from "./shape.js";
import type { Inverted } from "./types.js";

/** Beyond this s, a ψ no larger than its own error is read as 0, so that it is seen to vanish. Needed for: a computed φ. */
const VANISHING_S = 64;

/** Beyond this s, that error includes the atom's, which would be left over for ever. Needed for: gamma(0.1) losses. */
const ATOM_S = 2 ** 20;

/** Past this angle, rounding leaves too little of φ's direction to take the centre out. Needed for: a shifted gamma law. */
const LOST_ANGLE = 1e14;

const UNKNOWN = { re: NaN, im: NaN };

/** The sine integral and the cosine integral that add up to one quantity. */
type Pair = Record<Weight, Integrator> & { measure: Measure; factor: number };

export class Inversion {
  private readonly errors = new ErrorProfile();
  private readonly probability: Pair;
  private readonly density: Pair;
  /** The density's integrals, over 1 + s. They diverge as a logarithm if there is an atom at x, and only then. */
  private readonly atomTest: Pair;

  constructor(
    private readonly calls: Calls,
    readonly shape: Shape,
  ) {
    const pair = (measure: Measure, factor: number, sin: Amplitude, cos: Amplitude): Pair => {
      return { measure, factor: factor / Math.PI, sin: new Integrator(sin, {}), cos: new Integrator(cos, {}) };
    };
    const re: Amplitude = (s) => this.psi(s).re;
    const im: Amplitude = (s) => this.psi(s).im;
    // Taking out a Cauchy law, e^(−s), leaves an amplitude that is finite at 0. `cdf` puts it back.
    const mass = 1 - shape.atom;
    const lessCauchy: Amplitude = (s) => (s < 1 ? re(s) - mass - mass * Math.expm1(-s) : re(s) - mass * Math.exp(-s));
    this.probability = pair("ds/s", 1, (s) => lessCauchy(s) / s, (s) => -im(s) / s); // prettier-ignore
    this.density = pair("ds", shape.scale, im, re);
    this.atomTest = pair("ds/s", 1, (s) => im(s) / (1 + s), (s) => re(s) / (1 + s)); // prettier-ignore
    // A first reading of the errors, so that no integral chases digits that φ does not have.
    for (const s of [LEAST_S, 1 / 16, 1]) this.psi(s);
  }

  /** P(X ≤ x), aiming at an absolute error of `aim`. */
  cdf(x: number, aim: number): Inverted {
    const { centre, atom, atomError } = this.shape;
    const y = this.frequency(x);
    const F = this.invert(this.probability, y, aim);
    F.value += ((1 - atom) * Math.atan2(1, -y)) / Math.PI + (x >= centre ? atom : 0);
    F.error += 2 * Number.EPSILON + (x === centre ? atomError : 0);
    // The formula counts only half of an atom at x. If |φ| has not settled, there may be one that is not at the centre.
    if (x !== centre && F.mayJump && !F.shortfall && atomError > FAINT) {
      const { shortfall } = this.invert(this.atomTest, y, Math.max(aim, F.error));
      if (shortfall) return { ...F, error: Infinity, shortfall };
    }
    return F;
  }

  /** The density of all but the atom. At a jump it is the mean of the two sides. */
  pdf(x: number, aim: number): Inverted {
    return this.invert(this.density, this.frequency(x), aim);
  }

  private frequency(x: number): number {
    return Math.max(-LARGEST, Math.min(LARGEST, (x - this.shape.centre) * this.shape.scale));
  }

  /** ψ at t = s·scale. Its error goes into the profile, since the integrator takes values alone. */
  private psi(s: number): Complex {
    const { scale, centre, atom, atomError } = this.shape;
    const t = s * scale;
    if (t > LARGEST) return UNKNOWN;
    const value = this.calls.phi(t);
    const { re, im } = centred(value, t, centre);
    if (Math.abs(t * centre) > LOST_ANGLE && Math.abs(Math.hypot(re, im) - atom) > FAINT) return UNKNOWN;
    const rounding = Number.EPSILON * (Math.abs(re) + Math.abs(im));
    // Turning back to the centre leaves this much of Im ψ where a symmetric law has none.
    const turning = rounding * Math.abs(t * centre);
    const error = value.error + rounding + turning + (s > ATOM_S && atom > 0 ? atomError : 0);
    const far = s > VANISHING_S;
    const psi = { re: re - atom, im: Math.abs(im) <= (far ? error : turning) ? 0 : im };
    // Beside a jump of the density, Re ψ falls faster than Im ψ, and is known far better than `error` says.
    if (far && Math.abs(psi.re) <= (psi.im === 0 ? error : 4 * rounding)) psi.re = 0;
    this.errors.record(s, error + Math.hypot(re - atom - psi.re, im - psi.im));
    return psi;
  }

  /** The sum of the two integrals, each given half of the error allowed. */
  private invert(pair: Pair, y: number, aim: number): Inverted {
    const { calls, errors } = this;
    const { measure, factor } = pair;
    const goal = {
      relTol: 0,
      absTol: aim / (2 * factor),
      knownError: Math.min(errors.between(measure, 0, 1), 1),
      maxEvaluations: calls.budget,
      canAfford: (more: number) => calls.count + more <= calls.limit,
    };
    const sin = pair.sin.integrateInDetail("sin", y, goal);
    const cos = pair.cos.integrateInDetail("cos", y, goal);
    const inherited = factor * Math.max(...[sin, cos].map((details) => errors.within(measure, Math.abs(y), details)));
    return {
      value: factor * (sin.result.value + cos.result.value),
      error: factor * (sin.result.error + cos.result.error) + inherited,
      inherited,
      shortfall: cos.result.cause === "budget" ? "budget" : (sin.result.cause ?? cos.result.cause),
      // A jump at x makes ψ oscillate at the frequency y for ever, and only the smooth window sums such a tail.
      mayJump: y === 0 || [...sin.tails, ...cos.tails].some(({ method }) => method === "fade"),
    };
  }
}
