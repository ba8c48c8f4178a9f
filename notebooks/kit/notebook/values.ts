/** Lists of values to try, and random numbers that are the same on every run. */
import { checkNumber, FINITE, type Rule } from "../../../src/arguments.js";
import { decimalParts, roundToDigits, roundToPlaces } from "./digits.js";

/** A longer list is a slip of the finger, and could use up the kernel's memory. */
const MAX_LENGTH = 10_000_000;

const STEP: Rule = ["a finite number other than 0", (value) => Number.isFinite(value) && value !== 0];
const POSITIVE: Rule = ["a finite number above 0", (value) => value > 0 && value < Infinity];
const LENGTH: Rule = [
  `a whole number from 2 to ${MAX_LENGTH}`,
  (value) => Number.isInteger(value) && value >= 2 && value <= MAX_LENGTH,
];

/** The number of decimal places in x as it would be typed. */
function decimals(x: number): number {
  const [digits, exponent] = decimalParts(x);
  return Math.max(0, (digits.split(".")[1] ?? "").length - exponent);
}

/**
 * The numbers from `from` to `to` in equal steps. Both ends are included, as in mathematics and unlike in Python.
 *
 * @example range(1, 4) // [1, 2, 3, 4]
 * @example range(0, 0.3, 0.1) // [0, 0.1, 0.2, 0.3]
 */
export function range(from: number, to: number, step = 1): number[] {
  checkNumber("from", from, FINITE);
  checkNumber("to", to, FINITE);
  checkNumber("step", step, STEP);
  // 0.3 / 0.1 is a shade under 3, and 3 × 0.1 a shade over 0.3: allow for the one and round off the other.
  const length = Math.max(0, Math.floor((to - from) / step + 1e-9) + 1);
  if (length > MAX_LENGTH) throw new RangeError(`range makes at most ${MAX_LENGTH} numbers, but this is ${length}`);
  const places = Math.max(decimals(from), decimals(step));
  const tidy = (x: number): number => (places > 0 && places <= 12 ? roundToPlaces(x, places) : x);
  return Array.from({ length }, (_, i) => tidy(from + i * step));
}

/**
 * `count` numbers from `from` to `to`, each the same multiple of the last: evenly spaced on a log axis.
 *
 * @example logRange(0.01, 10, 4) // [0.01, 0.1, 1, 10]
 */
export function logRange(from: number, to: number, count: number): number[] {
  checkNumber("from", from, POSITIVE);
  checkNumber("to", to, POSITIVE);
  checkNumber("count", count, LENGTH);
  const [low, high] = [Math.log(from), Math.log(to)];
  // Rounding to 12 digits makes 100 come out as 100, so that it can serve as N.
  const inner = (i: number): number => roundToDigits(Math.exp(low + ((high - low) * i) / (count - 1)), 12);
  return Array.from({ length: count }, (_, i) => (i === 0 ? from : i === count - 1 ? to : inner(i)));
}

/**
 * A stand-in for `Math.random` that gives the same numbers whenever the seed is the same.
 * They are uniform between 0 and 1 and never reach either, so their logarithms are safe.
 *
 * @example const random = seededRandom(1); random(); random();
 */
export function seededRandom(seed: number): () => number {
  checkNumber("seed", seed, ["a whole number", Number.isSafeInteger]);
  // A Weyl sequence, scrambled by MurmurHash3's finaliser. Its period is 2³².
  const scramble = (n: number): number => {
    const once = Math.imul(n ^ (n >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let state = scramble(seed ^ scramble(Math.floor(seed / 2 ** 32)));
  return () => (scramble((state = (state + 0x9e3779b9) >>> 0)) + 0.5) / 2 ** 32;
}
