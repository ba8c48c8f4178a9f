/** Splitting the worst pieces until their errors are small enough, or cannot be made smaller. */
import { type Fit, isFaint, roughness } from "./legendre.js";
import type { Job, Piece } from "./piece.js";

/** A piece this many times rougher than its neighbour holds a feature of its own, not noise that they share. */
const STANDS_OUT = 30;

/** Faint roughness that survives this many halvings is as good as noise, though it passed the test for that. */
const MOST_STALLS = 5;

export interface Totals {
  value: number;
  error: number;
  /** The part of the error that no splitting will remove. */
  stuck: number;
  /** The sum of the pieces' sizes, before they cancel. */
  scale: number;
}

export function total(pieces: readonly Piece[]): Totals {
  const totals = { value: 0, error: 0, stuck: 0, scale: 0 };
  let lost = 0; // Kahan's compensation: thousands of pieces must not cost digits
  for (const { value, error, limit } of pieces) {
    const sum = totals.value + (value - lost);
    lost = sum - totals.value - (value - lost);
    totals.value = sum;
    totals.error += error;
    totals.scale += Math.abs(value);
    if (limit) totals.stuck += error;
  }
  return totals;
}

/** One or two samples tower over those beside them: the foot of a peak, however small they are. */
function hasSpike({ values, size, smooth }: Fit): boolean {
  if (smooth) return false;
  const j = values.findIndex((y) => Math.abs(y) === size);
  return j >= 2 && j < values.length - 2 && Math.abs(values[j - 2]) + Math.abs(values[j + 2]) < 1e-6 * size;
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

function split(parent: Piece): Piece[] {
  const parts = parent.split();
  const first = parts[0].fit;
  const second = parts.length > 1 ? parts[1].fit : undefined;
  if (!first || !parent.fit) return parts;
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
  if (stalled(first) && stalled(second)) {
    for (const part of parts) {
      part.stalls = parent.stalls + 1;
      if (part.stalls >= MOST_STALLS) part.limit ??= "noise";
    }
  }
  return parts;
}

/**
 * One round of splitting towards a total error of `target`. Returns the same array when there is nothing left to do.
 * Suspects are followed up even when the target is met, since their true error may be far above their estimate.
 */
export function refine(job: Job, pieces: Piece[], target: number): Piece[] {
  let stuck = 0;
  let open = 0;
  let worst = 0;
  for (const { error, limit } of pieces) {
    if (limit) stuck += error;
    else open += error;
    if (!limit && error > worst) worst = error;
  }
  const done = open <= (stuck < target ? target - stuck : stuck);
  const threshold = done ? Infinity : Math.min(worst / 2, Math.max(target, worst / 1000));
  const needsWork = ({ error, limit, suspect, fit }: Piece): boolean => {
    if (limit) return false;
    if (error >= threshold) return true;
    return done && ((suspect && error > job.negligible) || (fit !== undefined && hasSpike(fit)));
  };
  if (!pieces.some(needsWork)) return pieces;
  const next: Piece[] = [];
  for (const piece of pieces) {
    if (needsWork(piece)) for (const part of split(piece)) next.push(part);
    else next.push(piece);
  }
  return next;
}
