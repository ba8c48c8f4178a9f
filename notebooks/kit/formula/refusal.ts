/** The ways in which a formula is turned down. */

/** Longer than anyone types, and short enough that reading it takes no time. */
export const MAX_LENGTH = 2000;
/** A chain of terms becomes a tree as deep as it is long, and this many still fit on the call stack. */
export const MAX_TERMS = 1000;
/** Deeper than anyone nests, and far from exhausting the call stack. */
const MAX_DEPTH = 50;

export function refuse(cause: string): never {
  throw new RangeError(`Cannot read the formula: ${cause}`);
}

export function ambiguous(what: string, one: string, other: string): never {
  refuse(`${what} is ambiguous. Write ${one} or ${other}, whichever you mean.`);
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse(`it is nested too deeply. The limit on depth is ${MAX_DEPTH} levels.`);
}
