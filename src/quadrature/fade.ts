/**
 * The tail when f oscillates itself. Stopping short leaves an error that swings with the stopping point, so average
 * over many stopping points: fade the integrand out smoothly. Every frequency but 0 then cancels, and fast.
 */
import type { Complex } from "../types.js";
import { LOG_RATIO } from "./ladder.js";
import type { Ray } from "./mesh.js";
import { oscillatory } from "./moments.js";
import { fitPanel, place } from "./panel.js";
import { type Job, part, type Piece, pieceOf, weightBound } from "./piece.js";
import { refine, total } from "./refine.js";

/** The fade's slope is (t(1 − t))¹⁶, so a beat of n radians across it leaves an error that falls as n⁻¹⁷. */
const FLATNESS = 16;

/** The first fade is this share of the distance already covered. Each later one is √2 times longer. */
const FIRST_LENGTH = 1 / 2;

/** At resonance the sums creep on like a power of x. This covers all that is to come down to x^(−1/8). */
const CREEP = 8;

const TOSSES = 2 * FLATNESS + 1;
const WAYS = [1];
for (let heads = 1; heads <= FLATNESS; heads++) WAYS.push((WAYS[heads - 1] * (TOSSES + 1 - heads)) / heads);

/** From 1 at t = 0 to 0 at t = 1: the chance of at most 16 heads in 33 tosses of a coin that shows heads with chance t. */
function fading(t: number): number {
  const near = t > 0.5 ? 1 - t : t; // the two halves mirror each other
  const odds = near / (1 - near);
  let sum = 0;
  for (let heads = FLATNESS; heads >= 0; heads--) sum = sum * odds + WAYS[heads];
  let allTails = 1 - near;
  for (let tosses = 1; tosses < 2 * FLATNESS; tosses *= 2) allTails *= allTails; // several times quicker than **
  const chance = sum * allTails * (1 - near);
  return t > 0.5 ? 1 - chance : chance;
}

interface Faded {
  value: number;
  error: number;
  /** Set while longer fades keep changing the sum: by how much, for each e-fold of x. */
  drift?: Complex;
  /** The step where the fade stops. */
  end: number;
}

/** The piece of f × fade, from the same samples as the piece of f. `leaves` follows the pieces of f as they split. */
function faded(job: Job, piece: Piece, start: number, length: number, leaves: Set<Piece>): Piece {
  const { a, b, fit } = piece;
  leaves.add(piece);
  const split = (): Piece[] => {
    leaves.delete(piece);
    return piece.split().map((inner) => faded(job, inner, start, length, leaves));
  };
  const at = (x: number): number => fading((x - start) / length);
  // A singular end is too narrow for the fade to vary across it, or else it is split until it is.
  if (!fit || piece.logarithmic) {
    const error = piece.error + Math.abs(piece.value * (at(a) - at(b)));
    return { ...piece, value: piece.value * at(a), error, fit: undefined, split };
  }
  const { nodes } = fit.rule;
  const values = fit.values.slice();
  for (let j = 0; j < values.length; j++) values[j] *= at(place(a, b, nodes[j]));
  const panel = fitPanel(a, b, fit.rule, values);
  if (panel.fit.misfit <= 2 * fit.misfit) panel.fit.noise = fit.noise;
  return pieceOf(job, panel, split);
}

function bothParts(job: Job, pieces: Piece[]): Complex {
  const sum = { re: 0, im: 0 };
  for (const { a, b, fit, value } of pieces) {
    const { re, im } = fit ? oscillatory(fit.coefficients, a, b, job.omega) : { re: value, im: value };
    sum.re += re;
    sum.im += im;
  }
  return sum;
}

/** Ever longer fades from step `reach` outwards. The caller stops asking when one is good enough. */
export function* fades(job: Job, ray: Ray, reach: number): Generator<Faded> {
  const { ladder } = ray;
  const start = ladder.x(reach);
  const leaves = new Set<Piece>();
  let before: { sum: Complex; middle: number } | undefined;
  for (let i = 0, inner = reach; inner < ladder.furthest; i++) {
    const outer = reach + Math.log1p(FIRST_LENGTH * 2 ** (i / 2)) / LOG_RATIO;
    leaves.add(ray.block(inner, outer)(job));
    inner = outer;
    const length = ladder.x(outer) - start;
    let pieces = [...leaves].map((leaf) => faded(job, leaf, start, length, leaves));
    for (let last: Piece[] = []; pieces !== last;) [last, pieces] = [pieces, refine(job, pieces, job.tolerance / 20)];

    const { error, stuck } = total(pieces);
    const sum = bothParts(job, pieces);
    const middle = ladder.distance(reach) + Math.abs(length) / 2;
    if (before) {
      // Both parts are compared, since either alone could repeat itself by chance.
      const change = { re: (sum.re - before.sum.re) * weightBound(job, start + length), im: sum.im - before.sum.im };
      const size = Math.hypot(change.re, change.im);
      const folds = Math.log(middle / before.middle);
      const drift = size > stuck ? { re: change.re / folds, im: change.im / folds } : undefined;
      yield { value: part(job, sum), error: error + (CREEP * size) / folds, drift, end: outer };
    }
    before = { sum, middle };
  }
}
