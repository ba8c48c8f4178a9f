/**
 * Transforms of measured data, in three steps:
 * 1. Join the samples by quintics (interpolant.ts), and integrate those against the weight exactly (filon.ts).
 * 2. Fit polynomials to the last samples (fits.ts), and take the tail from the paper's series (tail.ts).
 * 3. Warn if the data do not end as the series needs (ending.ts, resonance.ts).
 */
import { checkNumber, FINITE } from "../arguments.js";
import { times } from "../complex.js";
import { show } from "../format.js";
import { phase } from "../quadrature/index.js";
import type { Estimate, Weight } from "../types.js";
import { checkSamples } from "./check.js";
import { describeEnding, type Ending } from "./ending.js";
import { filon } from "./filon.js";
import { fitEnd } from "./fits.js";
import { interpolate, interpolationError } from "./interpolant.js";
import { resonates } from "./resonance.js";
import { findStairs, stairError } from "./stairs.js";
import { bestTail } from "./tail.js";

/** `error` is this many times the likely error. Empirical. Needed for: 1/(1 + x) with a faint, fast wave on it. */
const MARGIN = 4;
/** In fewer cycles, an f that oscillates with the weight looks like one that bends. Needed for: cos(ωx)/√(1 + x). */
const FEWEST_CYCLES = 3;
/**
 * A ripple at ν makes the series' terms go as powers of ν/ω. Within this factor of ω, it may also resonate.
 * Needed for: cos(1.25ωx)/√(1 + x).
 */
const NEAR = 2;
/**
 * Data that fall to this share of their peak, and to less than `error` can see, need no tail.
 * Needed for: e^(−x) at ω = 0, which has died away, and e^(−50x) + 0.00001, which has not.
 */
const DIED_AWAY = 1e-6;

/** What is dear and changes slowly with ω is worked out only so many times in an octave, at the ω next below. */
function inSteps<T>(perOctave: number, work: (omega: number) => T): (omega: number) => T {
  const known = new Map<number, T>();
  return (omega) => {
    const below = 2 ** (Math.floor(perOctave * Math.log2(omega)) / perOctave);
    const answer = known.get(below) ?? work(below);
    known.set(below, answer);
    return answer;
  };
}

/** Why the tail cannot be trusted at this frequency, if it cannot. */
function doubt({ persists, ripple }: Ending, span: number, omega: number, resonant: boolean): string | undefined {
  if (persists) {
    return "The data end while still growing or level, so nothing shows that the integral exists. Record until they fall, or subtract the level that they settle to.";
  }
  const lowest = (2 * Math.PI * FEWEST_CYCLES) / span;
  if (omega < lowest) {
    return `Too few cycles across the data to tell what the tail adds: that takes ${FEWEST_CYCLES}, or |ω| above ${show(lowest)}. Record for longer, or fit a model of f and use integrate.`;
  }
  const near = ripple && ripple.frequency > omega / NEAR && ripple.frequency < omega * NEAR;
  if (near || resonant) {
    return `The data end while still oscillating, at a frequency of about ${show(near ? ripple.frequency : omega, 2)}. That is near ω, so the tail may be far larger than it looks. Record until the oscillation has died away.`;
  }
  return undefined;
}

/**
 * The sine and cosine transforms, from x[0] to ∞, of a function known only by samples y at increasing x.
 * The steps may be uneven, and ω may lie far past the Nyquist frequency: it is f that the samples must follow, not the
 * wave. The noise is measured from the samples. `error` holds if f goes on as it ends, and unless there is a `warning`.
 *
 * @example const x = range(0, 20, 0.1); transformSamples(x, x.map((x) => 1 / (1 + x))).sin(2).value // 0.39902
 */
export function transformSamples(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): { sin(omega: number): Estimate; cos(omega: number): Estimate } {
  const [places, values] = checkSamples(x, y);
  const [start, end] = [places[0], places[places.length - 1]];
  const span = end - start;
  // With the greatest |y| as the unit, no sum of squares overflows.
  const unit = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const heights = values.map((value) => value / (unit || 1));
  const interpolant = interpolate(places, heights);
  const stairs = findStairs(places, heights);
  const fits = fitEnd(places, heights, interpolant.noises, stairs.height);
  const ending = describeEnding(places, heights, fits);

  const errorNear = inSteps(2, (omega) => interpolationError(interpolant, omega) + stairError(stairs, omega));
  const resonatesNear = inSteps(16, (omega) => resonates(fits, stairs.height, omega));

  function estimate(weight: Weight, signedOmega: number): Estimate {
    checkNumber("omega", signedOmega, FINITE);
    if (weight === "sin" && signedOmega === 0) return { value: 0, tail: 0, error: 0 };
    const omega = Math.abs(signedOmega);
    const head = filon(interpolant, places, omega);
    // With less than a radian across the data, even the first term, f/ω, is more than a second record would add.
    const tail = omega * span >= 1 ? bestTail(fits, omega) : { value: { re: 0, im: 0 }, error: Infinity };
    const { ripple, height } = ending;
    // A ripple too fast for the series is left out of it, and its own tail is at most about its amplitude over ω.
    // Needed for: e^(−x/10) with a wave of height 0.01 at 2.2ω.
    if (ripple && ripple.frequency >= omega * NEAR) tail.error += ripple.amplitude / omega;
    // Each step's turn of the wave is rounded, and so is ωx.
    const rounding = Number.EPSILON * (places.length + omega * Math.max(-start, end)) * Math.min(span, 1 / omega);
    const headError = errorNear(omega) + rounding;
    const diedAway = height <= DIED_AWAY && height * span <= headError;
    const warning = diedAway ? undefined : doubt(ending, span, omega, resonatesNear(omega));

    const part = weight === "sin" ? "im" : "re";
    const scale = weight === "sin" && signedOmega < 0 ? -unit : unit;
    const beyond = scale * times(tail.value, phase(omega, end))[part] + 0;
    return {
      value: scale * head[part] + beyond,
      tail: beyond,
      error: MARGIN * unit * (headError + (diedAway ? height * span : tail.error)),
      ...(warning && { warning }),
    };
  }
  return { sin: (omega) => estimate("sin", omega), cos: (omega) => estimate("cos", omega) };
}
