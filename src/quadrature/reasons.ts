/** Why an integral did not converge, in a learner's words: what was seen, where, and what to try. */
import { type Job, part, type Piece } from "./piece.js";
import type { Halt } from "./sampler.js";
import type { Integration } from "./solve.js";
import type { Tail } from "./tail.js";

/** An error within this many times the negligible one is put down to round-off. */
const ROUND_OFF = 1e4;

function show(x: number, digits = 3): string {
  const rounded = Number(x.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3) && digits < 6
    ? rounded.toExponential()
    : String(rounded);
}

function worst(pieces: readonly Piece[]): Piece | undefined {
  return pieces.reduce<Piece | undefined>((most, p) => (most && most.error >= p.error ? most : p), undefined);
}

/** A tolerance that would have been met. */
function advice({ error, value }: Integration): string {
  const above = (x: number): string => `1e${Math.ceil(Math.log10(2 * x))}`;
  const relative = error < Math.abs(value) / 100 ? `relTol: ${above(error / Math.abs(value))} or ` : "";
  return error > 0 && error < Infinity ? ` Ask for less, such as ${relative}absTol: ${above(error)}.` : "";
}

/** The last few fades all moved the sum by no less each time, and with no sign of a slow beat turning it round. */
function runsAway(job: Job, { drifts }: Tail): boolean {
  return drifts.slice(-3).every((drift, i) => {
    const before = drifts[drifts.length - 4 + i];
    const [size, sizeBefore] = [Math.hypot(drift.re, drift.im), Math.hypot(before.re, before.im)];
    const turn = Math.hypot(drift.re / size - before.re / sizeBefore, drift.im / size - before.im / sizeBefore);
    return size > 0.995 * sizeBefore && turn < 1e-4 && Math.abs(part(job, drift)) > size / 100;
  });
}

function explainBudget(job: Integration): { reason: string; exists: boolean } {
  const spent = `The budget of ${job.goal.maxEvaluations} evaluations is spent`;
  const stalled = job.tails.find(({ drifts }) => drifts.length >= 4);
  if (stalled) {
    const seen =
      job.omega === 0
        ? "f oscillates about a mean that is not 0, so the tail does not alternate"
        : "f oscillates at or very near the weight's own frequency, so the tail stops alternating";
    if (runsAway(job, stalled)) {
      return {
        exists: false,
        reason: `The integral does not seem to exist: ${seen}. It resonates, and keeps growing.`,
      };
    }
    const cure = "Write the product of the two oscillations as a sum and integrate each term, or raise maxEvaluations.";
    return { exists: true, reason: `${spent}: ${seen} (resonance) and settles slowly. ${cure}${advice(job)}` };
  }
  const piece = worst(job.pieces);
  const rough = piece && piece.error > job.allowed / job.pieces.length && !piece.fit?.smooth;
  const where = rough ? `, and f is still not resolved near x = ${show(piece.a / 2 + piece.b / 2)}` : "";
  const cause = rough ? " It may oscillate fast, be noisy, or have many jumps there." : "";
  return { exists: true, reason: `${spent}${where}.${cause} Raise maxEvaluations.${advice(job)}` };
}

export function explainHalt({ cause, x, y }: Halt, job: Integration): { reason: string; exists: boolean } {
  if (cause === "budget") return explainBudget(job);
  const reasons = {
    undefined: Number.isNaN(y)
      ? `f returned NaN at x = ${x}. Check the formula there, or keep from and to inside its domain.`
      : `f returned ${y} at x = ${x}. If f grows without bound, the integral does not exist. ` +
        "If that is a singularity with a finite area, name it in points.",
    pole:
      `The integral does not exist: f has a pole at x = ${show(x, 12)}. ` +
      "The integrand grows like 1/distance or faster there, so the area beside it is infinite.",
    "no decay":
      `The integral does not seem to exist: f does not tend to 0, but grows or levels off (f(${show(x)}) = ${show(y)}), ` +
      "so the sum never settles. Give a finite range, or a factor that makes f decay.",
    "slow decay":
      "The integral does not exist: with omega = 0 nothing cancels, and f falls no faster than 1/x " +
      `(f(${show(x)}) = ${show(y)}). Give a finite range, or an omega that is not 0.`,
    overflow: "The sums overflow: f is too large for floating point. Divide it by a constant, if the integral exists.",
  };
  return { exists: false, reason: reasons[cause] };
}

export function explainShortfall(job: Integration): string {
  const piece = worst(job.pieces);
  const tail = job.tails.find(({ error }) => error > job.error / 3 && error > 3 * (piece?.error ?? 0));
  if (tail?.method === "fade" && tail.error > ROUND_OFF * job.negligible) {
    return (
      `Far out, f has a ripple or noise that keeps the tail from settling to better than ${show(tail.error, 1)}. ` +
      `A ripple at the weight's own frequency resonates, and the integral may not exist.${advice(job)}`
    );
  }
  if (tail && tail.method !== "fade") {
    const x = show(tail.ray.ladder.x(tail.reach));
    return `The tail still matters at x = ${x}: f falls too slowly, and the integral may not exist. Give a finite range.`;
  }
  if (piece?.limit === "resolution") {
    return (
      `f is singular or changes too fast to follow near x = ${show(Math.abs(piece.a) < Math.abs(piece.b) ? piece.a : piece.b, 12)}. ` +
      `If the integral exists, change variable so that this place lies at 0, where numbers are finest.${advice(job)}`
    );
  }
  if (piece?.limit === "noise" && piece.fit) {
    const level = show(piece.fit.misfit / piece.fit.size, 1);
    return (
      `f is noisy, to about ${level} of its size near x = ${show(piece.a / 2 + piece.b / 2)}, ` +
      `so more samples would not help. The value is the best to be had.${advice(job)}`
    );
  }
  const noisy = job.pieces.some(({ limit }) => limit === "noise");
  if (noisy && job.error > ROUND_OFF * job.negligible) {
    return `f is noisy, or has a ripple too fine to follow. The value is the best to be had.${advice(job)}`;
  }
  return (
    `Round-off bars the tolerance: the parts of the integral are good to ${show(job.error, 1)}, ` +
    `and add up to ${show(job.value)}.${advice(job)}`
  );
}
