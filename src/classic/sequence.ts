/** The check that the extrapolations share. */
import { checkNumber, describe, FINITE } from "../arguments.js";

/** Their tables cost the square of the length, and rounding has ended all progress long before this. */
const LONGEST = 2000;

export function checkSequence(name: string, sequence: readonly number[]): void {
  if (!Array.isArray(sequence))
    throw new TypeError(`${name} must be an array of numbers, but got ${describe(sequence)}`);
  if (sequence.length < 1 || sequence.length > LONGEST) {
    throw new RangeError(`${name} must hold from 1 to ${LONGEST} numbers, but holds ${sequence.length}`);
  }
  for (const [i, value] of sequence.entries()) checkNumber(`${name}[${i}]`, value, FINITE);
}
