/** What floating point allows. */

/** A unit in the last place: the gap between x and the next number, or up to twice that. */
export function ulp(x: number): number {
  return Math.abs(x) * Number.EPSILON;
}

/** A panel narrower than this many ulps cannot place its nodes: the first two of 64 are a thousandth of it apart. */
export const NARROWEST = 1024;

export function tooNarrow(x1: number, x2: number): boolean {
  return Math.abs(x2 - x1) <= NARROWEST * ulp(Math.min(Math.abs(x1), Math.abs(x2)));
}
