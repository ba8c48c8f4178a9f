/** Filon's method: the exact integral of each interval's polynomial against e^(iωx), however fast that turns. */
import { phase } from "../quadrature/index.js";
import type { Complex } from "../types.js";
import { type Interval, NOISE_SPAN, noiseOn } from "./interpolant.js";

/** Below this z the recurrence loses digits going up. Going down from k = 12 it is then good to rounding. */
const SMALL_ANGLE = 0.25;

/**
 * Fills m with ∫ tᵏ cos zt dt for even k, and ∫ tᵏ sin zt dt for odd k, from −1 to 1.
 * By parts, z·m[k] = 2 sin z − k·m[k − 1] for even k, and k·m[k − 1] − 2 cos z for odd k.
 */
function fillMoments(m: Float64Array, z: number, cos: number, sin: number): void {
  if (z >= SMALL_ANGLE) {
    const inverse = 1 / z;
    for (let k = 0, odd = 0; k < m.length; k += 2) {
      m[k] = (2 * sin - k * odd) * inverse;
      m[k + 1] = odd = ((k + 1) * m[k] - 2 * cos) * inverse;
    }
  } else {
    for (let k = 10, even = 2 / 13; k >= 0; k -= 2) {
      const odd = (2 * sin - z * even) * (1 / (k + 2));
      even = (2 * cos + z * odd) * (1 / (k + 1));
      if (k >= m.length) continue;
      m[k] = even;
      m[k + 1] = odd;
    }
  }
}

/** However fast the wave, the sample at an end counts for 1/ω, as in the one-point formula. So does its noise. */
function noiseAtEnds(intervals: Interval[], omega: number): number {
  const weight = ({ halfWidth }: Interval): number => Math.min(2 * halfWidth, 1 / omega);
  return Math.hypot(
    weight(intervals[0]) * noiseOn(intervals.slice(0, NOISE_SPAN)),
    weight(intervals[intervals.length - 1]) * noiseOn(intervals.slice(-NOISE_SPAN)),
  );
}

/**
 * The integral over all the intervals, which begin at `start`, for ω ≥ 0. Its likely error is the same integral of the
 * quintics' next terms, plus the standard deviation that the noise gives it.
 */
export function filon(intervals: Interval[], start: number, omega: number): { value: Complex; error: number } {
  const m = new Float64Array(6);
  let { re: waveRe, im: waveIm } = phase(omega, start);
  let [re, im, errorRe, errorIm, variance] = [0, 0, 0, 0, 0];
  let [lastHalfWidth, cos, sin, weight] = [0, 0, 0, 0];
  for (const { halfWidth, powers: p, nextTerm, noise } of intervals) {
    if (halfWidth !== lastHalfWidth) {
      const z = omega * (lastHalfWidth = halfWidth);
      const tan = Math.tan(z / 2); // one call in place of two halves the time on an uneven grid
      sin = (2 * tan) / (1 + tan * tan);
      cos = 1 - tan * sin;
      fillMoments(m, z, cos, sin);
      // An error is 0 at both ends of its interval, so like the arch 1 − t² its integral falls as 3/z².
      weight = (2 * halfWidth) / (1 + (z * z) / 3);
    }
    // The wave is turned to the interval's middle, used there, and turned on to its end.
    const middleRe = waveRe * cos - waveIm * sin;
    const middleIm = waveRe * sin + waveIm * cos;
    const even = halfWidth * (p[0] * m[0] + p[2] * m[2] + p[4] * m[4]);
    const odd = halfWidth * (p[1] * m[1] + p[3] * m[3] + p[5] * m[5]);
    re += middleRe * even - middleIm * odd;
    im += middleIm * even + middleRe * odd;
    errorRe += middleRe * weight * nextTerm;
    errorIm += middleIm * weight * nextTerm;
    variance += weight * weight * (noise * noise + nextTerm * nextTerm);
    waveRe = middleRe * cos - middleIm * sin;
    waveIm = middleRe * sin + middleIm * cos;
  }
  const deviation = Math.hypot(Math.sqrt(variance), noiseAtEnds(intervals, omega));
  return { value: { re, im }, error: Math.hypot(errorRe, errorIm) + deviation };
}
