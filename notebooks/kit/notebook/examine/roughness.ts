/**
 * Finds a kink, a jump or noise from values of f alone. Zoom in on the largest eighth difference. Where f is smooth it
 * soon collapses, as the eighth power of the step. At a kink it shrinks only as the step does, and at a jump not at all.
 */
import type { Amplitude } from "../../../../src/types.js";

interface Roughness {
  x: number;
  /** The size of the noise in f, if it is rough all over and not at one place. */
  noise?: number;
}

const STEPS = 32;
const ORDER = 8;
/** Keeps the samples off round numbers, where a smooth f such as sin(x − π)/(x − π) may be 0/0. */
const OFFSET = 0.0123;
/** A zoom keeps 12 steps of the 32, and divides a smooth f's differences by 2,500. A break in f‴ gives only 19. */
const SLOW_FALL = 60;
/** Differences below this share of f are taken for the rounding that any formula suffers. */
const ROUNDING = 1e-8;
/** Random errors of size 1 have eighth differences of about this size. */
const NOISE_GAIN = 100;

const differences = (values: number[]): number[] => values.slice(1).map((value, i) => value - values[i]);
const largest = (values: number[]): number => Math.max(...values.map(Math.abs));

/** The roughest place between a and b, if f is not smooth there. Wrinkles lower than `negligible` are let off. */
export function findRoughness(f: Amplitude, a: number, b: number, negligible: number): Roughness | undefined {
  const peaks: number[] = [];
  for (let size = 0, noise: number | undefined; ;) {
    const [start, step] = [a + (b - a) * OFFSET, (b - a) / (STEPS + 1)];
    const values = Array.from({ length: STEPS + 1 }, (_, i) => f(start + i * step));
    if (!values.every(Number.isFinite)) return { x: start + step * values.findIndex((y) => !Number.isFinite(y)) };
    let bends = values;
    for (let k = 0; k < ORDER; k++) bends = differences(bends);
    const peak = largest(bends);
    if (peaks.length === 0 && peak <= negligible) return undefined;
    peaks.push(peak);
    size ||= largest(values);

    const at = bends.findIndex((bend) => Math.abs(bend) === peak);
    const x = start + (at + ORDER / 2) * step;
    // Rounding x itself shakes f by its slope. This is also what ends the zoom at a jump.
    const shake = (1000 * Number.EPSILON * Math.abs(x) * largest(differences(values))) / step;
    if (!(peak > ROUNDING * size + shake)) {
      const last = peaks.slice(-4);
      const slow = last.length === 4 && last.slice(1).every((next, i) => last[i] < SLOW_FALL * next);
      if (!slow || (noise !== undefined && noise <= negligible)) return undefined;
      return { x, noise };
    }
    const median = bends.map(Math.abs).sort((p, q) => p - q)[bends.length >> 1];
    noise = median > peak / 30 ? median / NOISE_GAIN : undefined;
    [a, b] = [Math.max(a, x - 6 * step), Math.min(b, x + 6 * step)];
  }
}
