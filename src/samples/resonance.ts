/**
 * Whether the data end with a wave at ω itself. Its tail has no bound, so it matters even when it is too faint to show
 * in the signs of what a fit leaves over: under a stronger wave, or under the noise.
 */
import { reachesEnd } from "./ending.js";
import { type Fit, fitAcross, SIGNIFICANT } from "./fits.js";
import { cosine, sine } from "./sine.js";

/** In fewer cycles, what a fit leaves of a smooth f is itself much like the wave. Needed for: 1/(1 + x) over 5 cycles. */
const FEWEST_CYCLES = 6.5;
/** A jump or a peak has some of every frequency, but less than this share of its size. Needed for: 1/(1 + (x − 20)²) up to 40. */
const LEAST_SHARE = 0.6;
/** What a fit leaves of data that it follows exactly, where the greatest |y| is 1. Needed for: 1 − x/30. */
const ROUNDING = 100 * Number.EPSILON;

export function resonates(fits: Fit[], stair: number, omega: number): boolean {
  const fit = fitAcross(fits, FEWEST_CYCLES, omega);
  if (!fit) return false;
  const { width, places, leftOver } = fit;
  // Past the Nyquist frequency, the samples cannot tell this wave from a slower one.
  if (omega * width > Math.PI * places.length) return false;

  // The transform of what is left over, faded at both ends by Hann's window so that other frequencies stay out.
  // prettier-ignore
  let re = 0, im = 0, total = 0, squares = 0, power = 0;
  for (let i = 0; i < places.length; i++) {
    const u = places[i];
    const fade = sine(Math.PI * u) ** 2;
    re += fade * leftOver[i] * cosine(omega * width * u);
    im += fade * leftOver[i] * sine(omega * width * u);
    total += fade;
    squares += fade ** 2;
    power += fade * leftOver[i] ** 2;
  }
  const amplitude = (2 * Math.hypot(re, im)) / total;
  const size = Math.sqrt(power / total) + ROUNDING;
  const byChance = (size * Math.sqrt(2 * squares)) / total;
  return amplitude > Math.max(SIGNIFICANT * byChance, LEAST_SHARE * size, stair) && reachesEnd(fits, omega, amplitude);
}
