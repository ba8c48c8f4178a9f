/** What a few values of φ tell about a law before any integral is done: its scale, its centre and its atom. */
import { times } from "../complex.js";
import type { Complex } from "../types.js";

export type Phi = (t: number) => Complex & { error: number };

export interface Shape {
  /** The t by which |φ| has done much of its falling: about 1 over the width of the law. */
  scale: number;
  /** The c for which φ(t)e^(−itc) oscillates least. */
  centre: number;
  /** The probability of exactly that value: the limit of φ(t)e^(−itc). */
  atom: number;
  atomError: number;
}

/** Widths from 10⁻³⁶ to 10³⁶ are found; others only cost more evaluations. */
const WIDEST = 2 ** 120;

/** Multiples of the scale at which the limit of φ is read. The last is as large as can be squared. */
const FAR = [30, 60, 120, 240, 380].map((power) => 1.37 * 2 ** power);

/** Where |φ| is below this, it no longer matters how it turns. */
export const FAINT = 1e-12;

export function centred({ re, im }: Complex, t: number, centre: number): Complex {
  return centre === 0 ? { re, im } : times({ re, im }, { re: Math.cos(t * centre), im: -Math.sin(t * centre) });
}

function size({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

function angle({ re, im }: Complex): number {
  return Math.atan2(im, re);
}

function findScale(phi: Phi): number {
  const drop = (t: number): number => {
    const value = phi(t);
    if (size(value) > 1.001 + value.error) {
      throw new RangeError(
        `cf is not a characteristic function: |φ| cannot exceed 1, but is ${size(value)} at t = ${t}`,
      );
    }
    return 1 - size(value);
  };
  // An atom stops the fall short of 0, so first find how far it goes.
  let t = 1;
  while (t < WIDEST && drop(t) < 0.5 && (drop(t) < 1e-9 || drop(16 * t) > 1.1 * drop(t))) t *= 16;
  const whole = drop(t);
  if (whole < 1e-9) return 1;
  while (t > 1 / WIDEST && !(drop(t / 4) < 0.3 * whole)) t /= 4;
  return t;
}

/** Follows the angle of φ from a t so small that it has not yet turned. Gives its last slope, and the last t. */
function followAngle(phi: Phi, scale: number): { slope: number; t: number } {
  let t = scale;
  const unturned = (): boolean => Math.abs(angle(phi(t))) < 0.1 && Math.abs(angle(phi(0.618 * t))) < 0.1;
  do t /= 64;
  while (t > scale / WIDEST && !unturned());
  let slope = angle(phi(t)) / t;
  for (let stride = 2; t < scale * FAR[0] && Math.abs(slope * t) < 1e11;) {
    const next = phi(stride * t);
    if (!(size(next) > FAINT + 10 * next.error)) break;
    const turn = angle(times(centred(next, stride * t, slope), conjugate(centred(phi(t), t, slope))));
    // A sudden turn is φ passing through 0, as the uniform law's does, and says nothing about the centre.
    if (Math.abs(turn) > 2.5) break;
    slope += turn / ((stride - 1) * t);
    t *= stride;
    stride = Math.abs(turn) < 0.01 && (t > 8 * scale || 64 * t < scale) ? 8 : 2;
  }
  return { slope, t };
}

function conjugate({ re, im }: Complex): Complex {
  return { re, im: -im };
}

function findCentre(phi: Phi, scale: number, from: number): number {
  const natural = Number.isFinite(from) ? [from, 0] : [0];
  // An atom or a singular density there leaves φ pointing steadily in one direction.
  const ts = [1, 1.618, 2.414, 3.303].map((k) => k * scale * 2 ** 20);
  for (const c of size(phi(ts[0])) > Number.EPSILON + 10 * phi(ts[0]).error ? natural : []) {
    const [first, ...others] = ts.map((t) => angle(centred(phi(t), t, c)));
    if (others.every((other) => Math.abs(other - first) < 0.3)) return c;
  }
  const { slope, t } = followAngle(phi, scale);
  const rounded = Array.from({ length: 17 }, (_, i) => Number(slope.toPrecision(i + 1)));
  return [...natural, ...rounded].find((c) => Math.abs(c - slope) * t < 0.01) ?? 0;
}

/** The probability of exactly x, if that is the law's only atom. */
export function findAtom(phi: Phi, scale: number, x: number): { atom: number; atomError: number } {
  let [atom, atomError, change] = [0, 1, 0];
  for (const [i, multiple] of FAR.entries()) {
    const value = phi(scale * multiple);
    if (!Number.isFinite(size(value) + value.error)) break;
    const [before, changeBefore] = [atom, change];
    atom = size(value);
    change = Math.abs(atom - before);
    // Each t is the square of the last, so a power's changes shrink by more than the same factor again.
    atomError = i === 0 ? 1 : value.error + change * (i > 1 ? Math.min(1, (4 * change) / changeBefore) || 0 : 1);
    if (i > 0 && change <= 1e-13 * atom + 2 * value.error) break;
  }
  // Turning back by tx is exact only at 0. Elsewhere t must stay small enough for the product to keep its digits.
  const t = scale * (x === 0 ? FAR[1] : 2 ** 20);
  const pointsThere = Math.abs(angle(centred(phi(t), t, x))) < 1;
  return pointsThere && atom > 10 * atomError ? { atom, atomError } : { atom: 0, atomError: atom + atomError };
}

export function findShape(phi: Phi, from: number): Shape {
  const scale = findScale(phi);
  const centre = findCentre(phi, scale, from);
  return { scale, centre, ...findAtom(phi, scale, centre) };
}

/** Roughly how far out a tail holds this much probability: the chance of passing 1/t is at most about 1 − |φ(t)|. */
export function guessDistance(phi: Phi, scale: number, probability: number): number {
  let t = scale;
  while (t > scale / WIDEST && 1 - size(phi(t)) > Math.max(4 * probability, FAINT)) t /= 2;
  return 0.9137 / t; // not a round number, where F may have a corner
}
