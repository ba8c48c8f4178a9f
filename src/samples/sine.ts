/** The sine and cosine from a table. Math.sin and Math.cos would take longer than all the rest of a transform. */

/** With 2¹⁰ angles in a table, three terms of Taylor's series reach any angle between them. */
const ANGLES = 1024;
const STEP = (2 * Math.PI) / ANGLES;
const SINES = Float64Array.from({ length: ANGLES }, (_, j) => Math.sin(j * STEP));
const QUARTER = ANGLES / 4;

/** sin(z + shift·STEP), to rounding. */
export function sine(z: number, shift = 0): number {
  const place = z * (1 / STEP);
  const steps = Math.floor(place + 0.5);
  const rest = (place - steps) * STEP;
  const square = rest * rest;
  const cosRest = 1 - square * (1 / 2 - square * (1 / 24));
  const sinRest = rest * (1 - square * (1 / 6 - square * (1 / 120)));
  const j = (steps & (ANGLES - 1)) + shift;
  return SINES[j & (ANGLES - 1)] * cosRest + SINES[(j + QUARTER) & (ANGLES - 1)] * sinRest;
}

export function cosine(z: number): number {
  return sine(z, QUARTER);
}
