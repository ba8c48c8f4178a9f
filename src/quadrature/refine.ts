/** Splitting the worst pieces until their errors are small enough, or cannot be made smaller. */
import { type Fit, isFaint, roughness } from "./legendre.js";
import { isSignal } from "./noise.js";
import type { Job, Piece } from "./piece.js";

/** A piece this many times rougher than its neighbour holds a feature of its own, not noise that they share. */
const STANDS_OUT = 30;

/** Faint roughness that survives this many halvings is as good as noise, though it passed the test for that. */
const MOST_STALLS = 5;

/** A sample this many times larger than its neighbours is no part of an oscillation. */
const TOWERS = 1e6;

/** The foot of a peak grows as it is approached. A spike that has not, after this many halvings, is a rounding error. */
const MOST_BLANKS = 4;

interface Totals {
  value: number;
  error: number;
  /** The part of the error that no splitting will remove. */
  stuck: number;
  /** The sum of the pieces' sizes, before they cancel. */
  scale: number;
}

export function total(pieces: readonly Piece[]): Totals {
  let value = 0;
  let error = 0;
  let stuck = 0;
  let scale = 0;
  let lost = 0; // Kahan's compensation: thousands of pieces must not cost digits
  for (const piece of pieces) {
    const sum = value + (piece.value - lost);
    lost = sum - value - (piece.value - lost);
    value = sum;
    error += piece.error;
    scale += Math.abs(piece.value);
    if (piece.limit) stuck += piece.error;
  }
  return { value, error, stuck, scale };
}

/** One or two samples tower over those on either side: the foot of a peak, however small they are. */
function hasSpike({ values, size }: Fit): boolean {
  const at = (j: number): number => Math.abs(values[Math.min(Math.max(j, 0), values.length - 1)]);
  for (let j = 1; j < values.length - 1; j++) {
    const beside = Math.max(Math.min(at(j - 1), at(j - 2)), Math.min(at(j + 1), at(j + 2)));
    // Exact zeros on both sides are more often the gaps between pulses, so there only the largest sample counts.
    if (TOWERS * beside < at(j) && (beside > 0 || at(j) === size)) return true;
  }
  return false;
}

/** Marks the newly laid pieces that are rougher than noise in f would explain. */
export function markSuspects(fresh: readonly Piece[], all: readonly Piece[]): void {
  let noise = Infinity;
  for (const { fit } of all) if (fit && fit.size > 0) noise = Math.min(noise, roughness(fit));
  for (const piece of fresh) {
    const { fit } = piece;
    if (fit && !fit.smooth) piece.suspect = !isFaint(fit) || roughness(fit) > STANDS_OUT * noise;
  }
}

function split(job: Job, parent: Piece): Piece[] {
  const parts = parent.split();
  const first = parts[0].fit;
  const second = parts.length > 1 ? parts[1].fit : undefined;
  if (!first || !parent.fit) return parts;
  for (const part of parts) {
    const grew = part.fit && part.fit.size > STANDS_OUT * parent.fit.size;
    part.blanks = grew ? 0 : parent.blanks + (second && parent.error <= job.negligible ? 1 : 0);
  }
  if (!second) {
    // The same piece with more samples. If they show roughness for the first time, they have found something.
    parts[0].suspect = !first.smooth && (parent.suspect || parent.fit.smooth);
    parts[0].stalls = parent.stalls;
    return parts;
  }
  parts[0].suspect = !first.smooth && first.misfit > STANDS_OUT * second.misfit;
  parts[1].suspect = !second.smooth && second.misfit > STANDS_OUT * first.misfit;
  const before = roughness(parent.fit);
  const stalled = (fit: Fit): boolean => isFaint(fit) && roughness(fit) > before / 8;
  if (!isSignal(job, parent) && stalled(first) && stalled(second)) {
    for (const part of parts) {
      part.stalls = parent.stalls + 1;
      if (part.stalls >= MOST_STALLS) part.limit ??= "noise";
    }
  }
  return parts;
}

/** Whether a piece's true error may be far above its estimate. */
function needsSecondLook(job: Job, piece: Piece, negligible: number): boolean {
  const { error, limit, suspect, fit, blanks } = piece;
  if (!limit && suspect && error > negligible) return true;
  if (!limit && fit && !fit.smooth && !fit.noise && blanks < MOST_BLANKS && hasSpike(fit)) return true;
  return limit !== "resolution" && job.mayHide?.(piece) === true;
}

/**
 * One round of splitting towards a total error of `target`. Returns the same array when there is nothing left to do.
 * Once the target is met, suspects still get a second look.
 */
export function refine(job: Job, pieces: Piece[], target: number): Piece[] {
  let stuck = 0;
  let open = 0;
  let worst = 0;
  let { negligible } = job;
  for (const { error, limit } of pieces) {
    if (limit) stuck += error;
    else open += error;
    if (!limit && error > worst) worst = error;
    if (limit === "noise" && error > negligible) negligible = error; // nothing fainter than noise can be followed up
  }
  const done = open <= (stuck < target ? target - stuck : stuck);
  const threshold = done ? Infinity : Math.min(worst / 2, Math.max(target, worst / 1000));
  let next: Piece[] | undefined;
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    if ((!piece.limit && piece.error >= threshold) || (done && needsSecondLook(job, piece, negligible))) {
      next ??= pieces.slice(0, i);
      for (const part of split(job, piece)) next.push(part);
    } else next?.push(piece);
  }
  return next ?? pieces;
}
