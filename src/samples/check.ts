/** Checks on the samples. Each error names the row, counted from 1, and its index. */
import { checkNumber, describe, FINITE } from "../arguments.js";
import { FEWEST_SAMPLES } from "./fits.js";

const row = (name: string, i: number): string => `${name}[${i}], in row ${i + 1},`;

function copyColumn(name: string, column: ArrayLike<number>): number[] {
  if (typeof column !== "object" || !Number.isInteger(column?.length)) {
    throw new TypeError(`${name} must be an array of numbers, but got ${describe(column)}`);
  }
  return Array.from(column, (value, i) => {
    if (!Number.isFinite(value)) checkNumber(row(name, i), value, FINITE);
    return value;
  });
}

/** Copies of x and y, so that later changes to the caller's arrays do no harm. */
export function checkSamples(xs: ArrayLike<number>, ys: ArrayLike<number>): [x: number[], y: number[]] {
  const [x, y] = [copyColumn("x", xs), copyColumn("y", ys)];
  if (x.length !== y.length) {
    const lack = `row ${Math.min(x.length, y.length) + 1} has no ${x.length < y.length ? "x" : "y"}`;
    throw new RangeError(`x and y must have the same length, but x has ${x.length} and y has ${y.length}: ${lack}`);
  }
  const i = x.findIndex((value, i) => value <= x[i - 1]);
  if (i >= 0) {
    const fault =
      x[i] === x[i - 1]
        ? `repeats ${x[i]}. Drop one of the two rows, or save x with more digits`
        : `goes back from ${x[i - 1]} to ${x[i]}. Sort the rows by x`;
    throw new RangeError(`x must increase, but ${row("x", i)} ${fault}`);
  }
  if (x.length < FEWEST_SAMPLES) {
    throw new RangeError(
      `Too few samples: at least ${FEWEST_SAMPLES} rows are needed to tell f from noise, but got ${x.length}`,
    );
  }
  return [x, y];
}
