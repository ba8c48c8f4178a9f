/** The series behind the one-point formula: equations (7) to (9) at a zero, and (11) at an extremum. */
import { checkFunction, checkNumber, type Rule } from "../arguments.js";
import type { Amplitude } from "../types.js";
import { locateCut, type Cut, type TailOptions } from "./cut.js";
import { NARROWEST, numericalDerivatives, type Estimate } from "./derivatives.js";
import { valueAtCut } from "./one-point.js";

/** The series summed as far as it helps. */
export interface TailSum {
  /** The sum of the terms before the smallest. */
  value: number;
  /** About how far off `value` is, judged by the terms left out. A guide only: the series sees f near the cut alone. */
  error: number;
  /** How many terms were kept. */
  count: number;
}

/** Term 50 needs a derivative of order 99, and not far beyond that the factorials in it overflow. */
const TERM_COUNT: Rule = [
  "a whole number from 0 to 50",
  (count) => Number.isInteger(count) && count >= 0 && count <= 50,
];
/** The most terms sought from values of f, or in a sum: by then the smallest term of a power of x is below rounding. */
const MOST_TERMS = 20;
/** A numerical term is given only if even its pessimistic error is below this fraction of it. */
const RESOLVED = 1e-2;
/** An unresolved term that is provably this small beside the leading ones is given as 0. */
const NEGLIGIBLE = 1e-11;
/** So is one below this: doubles lose their digits there, as when a fast-decaying f has underflowed at the cut. */
const UNDERFLOW = 1e-280;
/** Near the true smallest term, the next is under this many times larger. A bigger rise means a chance zero. */
const REBOUND = 4;

type Differentiable = Amplitude & { derivatives(x: number, order: number): number[] };

function hasDerivatives(f: Amplitude): f is Differentiable {
  return typeof (f as Differentiable).derivatives === "function";
}

/** f, f′/ω, f″/ω², … at the cut, taken in the direction of the tail: the change of variable that makes ω = 1. */
function scaledDerivatives(f: Amplitude, cut: Cut, order: number): Estimate[] {
  const y = valueAtCut(f, cut);
  if (!hasDerivatives(f)) return numericalDerivatives(f, cut, y, order);
  const exact = f.derivatives(cut.x, order);
  if (exact?.length !== order + 1) throw new TypeError(`f.derivatives(x, ${order}) must return ${order + 1} numbers`);
  return Array.from(exact, (value, k) => {
    for (let i = 0; i < k; i++) value /= cut.direction * cut.frequency; // ω^k itself might overflow
    return { value, error: 0 };
  });
}

/** Equations (8) and (11): every second derivative, with alternating signs. */
function termsFrom(derivatives: Estimate[], { firstOrder, sign, frequency }: Cut): Estimate[] {
  return derivatives
    .filter((_, k) => k % 2 === firstOrder)
    .map(({ value, error }, i) => ({ value: (sign * (-1) ** i * value) / frequency, error: error / frequency }));
}

const isResolved = ({ value, error }: Estimate): boolean => error <= RESOLVED * Math.abs(value);

/** The value of term i, or 0 if it is too small to measure beside `derivatives`. Any other term that f does not determine is refused. */
function checkTerm({ value, error }: Estimate, i: number, derivatives: Estimate[], cut: Cut): number {
  const order = cut.firstOrder + 2 * i;
  if (!Number.isFinite(value)) {
    throw new RangeError(
      `Term ${i + 1} is ${value}: f's derivative of order ${order} at x = ${cut.x} is infinite, undefined or too large`,
    );
  }
  if (order === 0 || isResolved({ value, error })) return value;
  const leading = Math.max(...derivatives.map((d) => Math.abs(d.value) - d.error)) / cut.frequency;
  if (Math.abs(value) + error <= Math.max(NEGLIGIBLE * leading, UNDERFLOW)) return 0;
  throw new RangeError(
    `Term ${i + 1} needs f's derivative of order ${order} at x = ${cut.x}, which the values of f do not determine: ` +
      `noise, rounding, a kink or a fast ripple hides it. ${i > 0 ? `Lower count to ${i}` : "Cut at a zero"}, ` +
      `or write f as formula("…") for exact derivatives.`,
  );
}

/**
 * The first `count` terms of the tail's series, signs included. At a zero, equation (8), they are
 * (−1)ⁿ f, −(−1)ⁿ f″, (−1)ⁿ f⁗, … for sin(x); at an extremum, equation (11), they are (−1)ⁿ f′, −(−1)ⁿ f‴, ….
 *
 * A `formula(…)` supplies exact derivatives. A plain function is differentiated numerically: each term is then good to
 * 1% at worst (or to the noise in f, if that is more), and the early ones to many digits. A term too small to measure,
 * below 1e-11 of the leading ones, is given as 0. If any other cannot be resolved, the error says how many can.
 *
 * @example tailTerms((x) => 1 / Math.sqrt(x), 2, 3) // [0.3989, -0.007579, 0.001680]
 */
export function tailTerms(f: Amplitude, n: number, count: number, options: TailOptions = {}): number[] {
  checkFunction("f", f);
  const cut = locateCut(n, options);
  checkNumber("count", count, TERM_COUNT);
  if (count === 0) return [];
  if (count > MOST_TERMS && !hasDerivatives(f)) {
    throw new RangeError(`count must be at most ${MOST_TERMS} for a plain function. For more, write f as formula("…")`);
  }

  const derivatives = scaledDerivatives(f, cut, cut.firstOrder + 2 * (count - 1));
  return termsFrom(derivatives, cut).map((term, i) =>
    checkTerm(term, i, derivatives.slice(0, cut.firstOrder + 2 * i), cut),
  );
}

/**
 * The tail's series, stopped at its smallest term. The series is asymptotic: its terms shrink at first and may then
 * grow for ever, so adding more makes it worse. This adds those before the smallest: at least one, and at most 18.
 * For a plain function it also stops where the numerical derivatives give out. If even the first term is not
 * determined, it throws as `tailTerms` does.
 *
 * @example tailSum((x) => 1 / Math.sqrt(x), 2) // { value: 0.3930, error: 0.0024, count: 3 }; the true tail is 0.3925
 */
export function tailSum(f: Amplitude, n: number, options: TailOptions = {}): TailSum {
  checkFunction("f", f);
  const cut = locateCut(n, options);
  const derivatives = scaledDerivatives(f, cut, cut.firstOrder + 2 * (MOST_TERMS - 1));
  const terms = termsFrom(derivatives, cut);
  // The first term is measured against f, or where f is 0, as x² is at 0, against its first derivative that is not.
  checkTerm(terms[0], 0, derivatives.filter(isResolved).slice(0, 1), cut);
  // A ripple too fast to follow passes for noise in f. Its own tail is about its height times its wavelength.
  const ripple = (derivatives[0].error * NARROWEST) / cut.frequency;
  const sizes = terms.map(({ value, error }) => Math.abs(value) + error);

  let best = { value: terms[0].value, error: Infinity, count: 1 };
  let [sum, doubt, smallest] = [0, ripple, Infinity];
  for (let count = 1; count + 1 < terms.length; count++) {
    sum += terms[count - 1].value;
    doubt += terms[count - 1].error + Number.EPSILON * sizes[count - 1];
    const size = doubt + Math.max(sizes[count], sizes[count + 1] / REBOUND);
    if (!(size < smallest)) continue;
    smallest = size;
    // Terms of one sign pile up, so also sum what is left as a geometric series, and double that to be safe.
    const [first, second] = [terms[count].value, terms[count + 1].value];
    const geometric = 2 * Math.abs(first / (1 - second / first)) || 0;
    best = { value: sum, error: doubt + Math.max(sizes[count] + sizes[count + 1], geometric), count };
    if (size <= 2 * Number.EPSILON * Math.abs(sum)) break;
  }
  return best;
}
