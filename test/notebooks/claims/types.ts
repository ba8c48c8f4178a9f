/** What the file for a notebook, such as 02.ts, holds. Its code runs in that notebook's kernel, after Run All. */

/** A figure that the prose quotes, and what makes it true. */
export interface Claim {
  /** Words that occur in the notebook's prose, line breaks aside. */
  says: string;
  /** An expression. It may use the notebook's variables, `kit` (the library) and `near(value, target, relTol)`. */
  holds: string;
}

/** A wrong answer to an exercise. Every exercise that has a check needs at least one. */
export interface Mistake {
  exercise: string;
  /** An expression, passed to `check`. */
  answer: string;
  /** What the check must say about it. */
  reply: RegExp;
}
