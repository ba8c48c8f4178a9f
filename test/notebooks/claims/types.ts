/**
 * What the file for a notebook, such as 02.ts, may export. `claims` and `mistakes` are given the notebook's variables
 * as they are after Run All. Their type, `Variables`, is made from the notebook by `npm run types`.
 */
import type { Result } from "../../../src/index.js";

export interface ClaimsFile<Variables = Record<string, unknown>> {
  claims?: (variables: Variables) => Claim[];
  mistakes?: (variables: Variables) => Mistake[];
  edits?: Edit<Variables>[];
}

/** A figure that the prose quotes, and what makes it true. */
export interface Claim {
  /** Words that occur in the notebook's prose, line breaks aside. */
  says: string;
  holds: () => boolean;
}

/** A wrong answer to an exercise. Every exercise that has a check needs at least one. */
export interface Mistake {
  exercise: string;
  /** What is passed to `check`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each exercise has arguments of its own
  answer: number | string | number[] | Result | ((...given: any[]) => unknown);
  /** What the check must say about it. */
  reply: RegExp;
}

/** A change to the code that a comment or the prose suggests. */
export interface Edit<Variables = Record<string, unknown>> {
  /** The words of the suggestion. */
  says: string;
  /** Text that occurs once in the open code, or once in the cell that makes the suggestion. */
  from: string;
  /** What takes its place. Each is tried in a run of its own. */
  to: string[];
  /** Other changes that the reader is told to make at the same time. */
  also?: { from: string; to: string }[];
  /** What the reader is told will be seen. It is asked after each run. */
  holds?: (variables: Variables) => boolean;
  /** The error, if the edit is meant to cause one. */
  fails?: RegExp;
}
