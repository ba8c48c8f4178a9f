/** A chirp is a wave whose frequency changes, as that of sin(x²) does. The frequency is read from where f turns. */
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import type { LastLevel } from "./last-level.js";

/**
 * A frequency that changes by this share within one level is on its way somewhere.
 * Needed for: the area under sin(3x^1.8).
 */
const CHANGING = 0.1;

/**
 * A chirp is fast if its frequency grows at least as this power of x.
 * Needed for: sin(2x^1.35) that drops to half its height at 150.
 */
const FAST = 0.4;

interface Trend {
  /** The frequency over the inner and the outer half of the turns. */
  inner: number;
  outer: number;
  /** The power of x that takes the one to the other. */
  exponent: number;
}

function trendOf(turns: number[]): Trend {
  const half = Math.floor(turns.length / 2);
  const second = turns.length - 1 - half;
  const frequency = (first: number): number => (half * Math.PI) / Math.abs(turns[first + half] - turns[first]);
  const middle = (first: number): number => (turns[first] + turns[first + half]) / 2;
  const [inner, outer] = [frequency(0), frequency(second)];
  return { inner, outer, exponent: Math.log(outer / inner) / Math.log(middle(second) / middle(0)) };
}

export function isFastChirp({ turns }: LastLevel): boolean {
  const { inner, outer, exponent } = trendOf(turns);
  return outer > (1 + CHANGING) * inner && exponent > FAST;
}

/** Whether f's frequency is so near the weight's that their beat is slow. */
export function beatsSlowly({ turns }: LastLevel, omega: number): boolean {
  return Math.abs(trendOf(turns).outer - omega) < CHANGING * omega;
}

/**
 * Whether the half-cycles grow longer, so that their areas may not shrink although f does.
 * Needed for: sin(5.4√x)/x^0.4, which has no area.
 */
export function isSlowing({ turns }: LastLevel): boolean {
  const { inner, outer } = trendOf(turns);
  return outer < (1 - CHANGING / 5) * inner;
}

/** Whether f's frequency is rising and has left the weight's behind. Needed for: cos(0.00044x²) against cos 0.5x. */
export function hasPassed({ turns }: LastLevel, omega: number): boolean {
  const { inner, outer } = trendOf(turns);
  return outer > (1 + CHANGING / 5) * inner && outer > (1 + CHANGING) * omega;
}

/**
 * Whether f's frequency is heading for the weight's. Where they meet is a *stationary point*: the integrand stops
 * oscillating there, and adds an amount that a window nearer in would never see.
 * Needed for: cos(90√x)/√x against cos 1.8x.
 */
export function headsForStationaryPoint({ turns }: LastLevel, omega: number): boolean {
  const { inner, outer } = trendOf(turns);
  if (outer > (1 + CHANGING) * inner) return outer < (1 + CHANGING) * omega;
  if (!(outer < (1 - CHANGING) * inner)) return false;
  if (omega > 0) return outer > (1 - CHANGING) * omega;
  // A frequency that falls as a power of x never reaches 0. One that falls ever more steeply does.
  // Needed for: the area under cos(2.9x − 0.004x²)/√x.
  const middle = turns.length >> 1;
  return trendOf(turns.slice(middle)).exponent < 1.3 * trendOf(turns.slice(0, middle)).exponent;
}

/**
 * A fast chirp is too dear to follow through the whole close look. It is let off the rest, if the first samples of the
 * levels that it skips show neither a bump nor an abrupt end. Needed for: sin(x²) that stops at 57.
 */
export function goesOnEvenly(halfLine: HalfLine, cut: number): boolean {
  const sizes: number[] = [];
  for (let level = 0; level < CLOSE_LOOK; level++) {
    const segment = halfLine.level(level);
    if (segment.kind !== "ordinary") return false;
    const { values, size } = segment.panel.fit;
    // An f that dies away passes through tiny values on its way to 0.
    if (level >= cut && values.includes(0) && values.every((y) => y === 0 || Math.abs(y) > 1e-20 * size)) return false;
    sizes.push(size);
  }
  const growth = sizes.slice(1).map((size, i) => size / sizes[i]);
  const usual = [...growth].sort((p, q) => p - q)[growth.length >> 1];
  return growth.slice(cut - 1).every((ratio) => ratio <= 1.5 * Math.max(1, usual));
}
