/**
 * Values that are saved with few digits fall in stairs. Unlike noise, this rounding does not show between neighbours,
 * and does not average out along a stair.
 */

/** With fewer levels, the steps are f's own. Needed for: a rectangular pulse. */
const FEWEST_LEVELS = 4;

export interface Stairs {
  /** The unit that the values are rounded to, or 0 if they show none. */
  height: number;
  /** How far each run of equal values reaches. */
  lengths: number[];
}

export function findStairs(x: number[], y: number[]): Stairs {
  const levels = new Set<number>();
  const lengths: number[] = [];
  let height = Infinity;
  for (let i = 1; i < y.length; i++) {
    if (y[i] === y[i - 1]) {
      levels.add(y[i]);
      if (y[i] !== y[i - 2]) lengths.push(0);
      lengths[lengths.length - 1] += x[i] - x[i - 1];
    } else {
      height = Math.min(height, Math.abs(y[i] - y[i - 1]));
    }
  }
  return levels.size >= FEWEST_LEVELS ? { height, lengths } : { height: 0, lengths: [] };
}

/** The likely size of what they do to the integral. Each is off by height/√12, over its length or a radian of the wave. */
export function stairError({ height, lengths }: Stairs, omega: number): number {
  return height * Math.sqrt(lengths.reduce((sum, length) => sum + Math.min(length, 1 / omega) ** 2, 0) / 12);
}
