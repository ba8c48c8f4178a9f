/**
 * In cosh(1.96x)/cosh(2x) the denominator overflows first, at x = 355, and f drops to 0 while it still matters. What
 * gives that away is the NaN a little further out, where the numerator overflows too. Only an exponential overflows so
 * soon, so the lost tail is that of an exponential.
 */
import { times } from "../../complex.js";
import type { Complex } from "../../types.js";
import { ulp } from "../base/floats.js";
import { phase } from "../base/phase.js";
import type { Sampler } from "../base/sampler.js";
import { type Part, type Task, wanted } from "../base/task.js";
import type { Overflow } from "./segment.js";

/** If the numerator has not overflowed by this multiple of x, f had fallen by e¹⁰⁰ or more, and nothing is lost. */
const FURTHER = 1.2;

/** Whether the jump at x is such a drop, and if so how f was falling. */
export function findOverflow(f: Sampler, x: number): Overflow | undefined {
  const length = x > 0 ? f.to - x : x - f.from;
  const gap = 4 * Math.sign(x) * ulp(x);
  if (length <= (FURTHER - 1) * Math.abs(x) || f.from >= 0.9 * x || f.to <= 0.9 * x) return undefined;
  if (f.at(x + gap) !== 0 || (!f.isPastOverflow(FURTHER * x) && Number.isFinite(f.at(FURTHER * x)))) return undefined;
  const step = x / 20;
  const [y, before, earlier] = [f.at(x - gap), f.at(x - step), f.at(x - 2 * step)];
  const rate = Math.log(before / y) / Math.abs(step);
  const rateError = Math.abs(rate - Math.log(earlier / before) / Math.abs(step));
  return { y, rate, rateError, length, size: Math.max(Math.abs(y), Math.abs(before), Math.abs(earlier)) };
}

/** The integral beyond x of y·e^(−rate × distance) against the weight. */
export function lostTail(task: Task, x: number, { y, rate, rateError, length, size }: Overflow): Part {
  // Where f is no exponential, the tail is bounded as if f fell only as 1/x².
  if (!(rateError < rate / 10)) return { value: 0, error: size * Math.abs(x) };
  const omega = Math.sign(x) * task.omega;
  const square = rate ** 2 + omega ** 2;
  // y·e^(iωx)/(rate − iω), less the same at the end of the range.
  const from = (start: number, height: number): Complex =>
    times(phase(task.omega, start), { re: (height * rate) / square, im: (height * omega) / square });
  const beyondRange =
    length < Infinity ? wanted(task, from(x + Math.sign(x) * length, y * Math.exp(-rate * length))) : 0;
  // The tail's derivative with respect to the rate is y/(rate − iω)². The factor, for a rate that drifts on, is empirical.
  const error = (10 * Math.abs(y) * (rateError + 1e-13 * rate)) / square;
  return { value: wanted(task, from(x, y)) - beyondRange, error };
}
