/** What a few values of φ tell about a law before any integral is done: its scale, its centre and its atom. */
import { size, times } from "../complex.js";
import { show } from "../format.js";
import type { Complex } from "../types.js";
import type { Phi } from "./types.js";

export interface Shape {
  /** The t by which |φ| has done much of its falling: about 1 over the width of the law. */
  scale: number;
  /** The c for which φ(t)e^(−itc) oscillates least: the place of an atom or a singular density, or else the middle. */
  centre: number;
  /** The centre as it was measured, before it was rounded. */
  measured: number;
  /** The probability of exactly that value: the limit of φ(t)e^(−itc). */
  atom: number;
  atomError: number;
}

/** Widths from 10⁻³⁶ to 10³⁶ are found; others only cost more evaluations. Needed for: a constant, which has none. */
export const WIDEST = 2 ** 120;

/** Where |φ| is below this, it no longer matters how it turns. Needed for: a normal law far from 0. */
export const FAINT = 1e-12;

/** A value stands clear of its error if it is this many times larger. */
const CLEAR = 10;

/** φ(t)e^(−itc): the characteristic function of X − c. */
export function centred({ re, im }: Complex, t: number, centre: number): Complex {
  return centre === 0 ? { re, im } : times({ re, im }, { re: Math.cos(t * centre), im: -Math.sin(t * centre) });
}

function angle({ re, im }: Complex): number {
  return Math.atan2(im, re);
}

// The scale

/** |φ| may pass 1 by this much. Needed for: a φ with noise that it does not declare. */
const OVERSHOOT = 1e-3;

/** A fall of |φ| below this is round-off, and says nothing of the width. Needed for: a normal law of width 1e-12. */
const NO_FALL = 1e-9;

/** |φ| has levelled off on an atom once a sixteenfold t adds less than this factor to its fall. Needed for: a rare loss. */
const LEVELLED = 1.1;

/** The scale is where |φ| has done this share of its fall. Any share well inside (0, 1) would do. */
const SHARE_OF_FALL = 0.3;

function findScale(phi: Phi): number {
  const fall = (t: number): number => {
    const value = phi(t);
    if (size(value) > 1 + OVERSHOOT + value.error) {
      throw new RangeError(
        `cf is not a characteristic function: |φ| cannot exceed 1, but is ${show(size(value), 6)} at t = ${show(t)}`,
      );
    }
    return 1 - size(value);
  };
  // An atom stops the fall short of 0, so first find how far it goes.
  let t = 1;
  while (t < WIDEST && fall(t) < 1 / 2 && (fall(t) < NO_FALL || fall(16 * t) > LEVELLED * fall(t))) t *= 16;
  const whole = fall(t);
  if (whole < NO_FALL) return 1;
  while (t > 1 / WIDEST && !(fall(t / 4) < SHARE_OF_FALL * whole)) t /= 4;
  return t;
}

// The centre

/** The multiple of the scale by which only an atom or a singular density keeps φ alive. */
const FAR_OUT = 2 ** 20;

/** Multiples of one t with no common period, so that a φ that turns cannot point the same way at all of them. */
const UNRELATED = [1, 1.618, 2.414, 3.303];

/** An angle below this many radians counts as no turn. */
const SMALL_TURN = 0.1;

/** A turn this near to π is φ passing through 0, and says nothing of the centre. Needed for: the uniform law. */
const SUDDEN_TURN = 2.5;

/** The angle is followed no further than this, where it has five digits left. Needed for: a shifted gamma law. */
const LAST_ANGLE = 1e11;

/** A slope that predicts the angle to this many radians is as good as exact. */
const EXACT_TURN = 0.01;

/** Whether φ, centred on c, points steadily in one direction far out, as an atom or a singular density at c makes it. */
function pointsSteadily(phi: Phi, scale: number, c: number): boolean {
  const far = phi(FAR_OUT * scale);
  if (!(size(far) > Number.EPSILON + CLEAR * far.error)) return false;
  const [first, ...others] = UNRELATED.map((k) => k * FAR_OUT * scale).map((t) => angle(centred(phi(t), t, c)));
  return others.every((other) => Math.abs(other - first) < SMALL_TURN);
}

/** Phase unwrapping: follows the angle of φ from a t so small that it has not turned. Gives its last slope, and that t. */
function unwrapPhase(phi: Phi, scale: number): { slope: number; t: number } {
  let t = scale;
  const unturned = (at: number): boolean => Math.abs(angle(phi(at))) < SMALL_TURN;
  // At one t alone, the angle might be a whole number of turns.
  do t /= 64;
  while (t > scale / WIDEST && !(unturned(t) && unturned(t / UNRELATED[1])));
  let slope = angle(phi(t)) / t;
  for (let stride = 2; t < scale * LIMIT_READINGS[0] && Math.abs(slope * t) < LAST_ANGLE;) {
    const next = phi(stride * t);
    if (!(size(next) > FAINT + CLEAR * next.error)) break;
    const { re, im } = centred(phi(t), t, slope);
    const turn = angle(times(centred(next, stride * t, slope), { re, im: -im }));
    if (Math.abs(turn) > SUDDEN_TURN) break;
    slope += turn / ((stride - 1) * t);
    t *= stride;
    // Longer strides save calls while the slope holds, but not near the scale, where it is about to change.
    stride = Math.abs(turn) < EXACT_TURN && (t > 8 * scale || 64 * t < scale) ? 8 : 2;
  }
  return { slope, t };
}

function findCentre(phi: Phi, scale: number, from: number): { centre: number; measured: number } {
  const likely = Number.isFinite(from) ? [from, 0] : [0];
  const singular = likely.find((c) => pointsSteadily(phi, scale, c));
  if (singular !== undefined) return { centre: singular, measured: singular };
  // The centre must be exact to take an atom out, so prefer the roundest number that fits: 100, not 100.00000000003.
  const { slope, t } = unwrapPhase(phi, scale);
  const rounded = Array.from({ length: 17 }, (_, i) => Number(slope.toPrecision(i + 1)));
  const centre = [...likely, ...rounded].find((c) => Math.abs(c - slope) * t < EXACT_TURN) ?? 0;
  return { centre, measured: slope };
}

// The atom

/**
 * Multiples of the scale at which the limit of |φ| is read. Each is about the square of the last, and the last is as
 * large as can be squared. Needed for: a sum of gamma(0.1) losses, whose φ nears its atom as slowly as t^(−0.1).
 */
const LIMIT_READINGS = [30, 60, 120, 240, 380].map((power) => 1.37 * 2 ** power);

/** Two readings that agree to this share are the limit. Needed for: a φ that must not be called at a needlessly huge t. */
const SAME_READING = 1e-13;

/** The limit of |φ(t)| as t grows, which is the probability of the atom if there is only one. */
function limitOfSize(phi: Phi, scale: number): { limit: number; error: number } {
  let [limit, error, change] = [0, 1, 0];
  for (const [i, multiple] of LIMIT_READINGS.entries()) {
    const value = phi(scale * multiple);
    if (!Number.isFinite(size(value) + value.error)) break;
    const changeBefore = change;
    change = Math.abs(size(value) - limit);
    limit = size(value);
    if (i === 0) continue;
    // For a power of t, the next change shrinks by more than this one did. The 4 is an empirical margin.
    const shrinking = i > 1 && change > 0 ? Math.min(1, (4 * change) / changeBefore) : 1;
    error = value.error + change * shrinking;
    if (change <= SAME_READING * limit + 2 * value.error) break;
  }
  return { limit, error };
}

/** The probability of exactly x, if that is the law's only atom. */
export function findAtom(phi: Phi, scale: number, x: number): { atom: number; atomError: number } {
  const { limit, error } = limitOfSize(phi, scale);
  // Turning back by tx is exact only at 0. Elsewhere t must stay small enough for the product to keep its digits.
  const t = scale * (x === 0 ? LIMIT_READINGS[1] : FAR_OUT);
  const pointsThere = (k: number): boolean => Math.abs(angle(centred(phi(k * t), k * t, x))) < 1;
  const found = limit > CLEAR * error && UNRELATED.every(pointsThere);
  return found ? { atom: limit, atomError: error } : { atom: 0, atomError: limit + error };
}

export function findShape(phi: Phi, from: number): Shape {
  const scale = findScale(phi);
  const { centre, measured } = findCentre(phi, scale, from);
  return { scale, centre, measured, ...findAtom(phi, scale, centre) };
}

/** Roughly how far out a tail holds this much probability: the chance of passing 1/t is at most about 1 − |φ(t)|. */
export function guessDistance(phi: Phi, scale: number, probability: number): number {
  let t = scale;
  while (t > scale / WIDEST && 1 - size(phi(t)) > Math.max(4 * probability, FAINT)) t /= 2;
  return 0.9137 / t; // not a round number, where F may have a corner
}
