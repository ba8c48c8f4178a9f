/** Everything beyond the last panel of an infinite range. */
import type { Complex } from "../types.js";
import { fades } from "./fade.js";
import { LOG_RATIO, type Station } from "./ladder.js";
import { type Ray, REACH } from "./mesh.js";
import { byParts, phase } from "./moments.js";
import { headsForResonance, type Outlook, outlook } from "./outlook.js";
import { type Job, part, type Piece, weightBound } from "./piece.js";
import { powerRemainder, STRIDE } from "./power-law.js";
import { Halt } from "./sampler.js";
import { diesAway, isSteady, risesAhead, seesFar, survey } from "./survey.js";

/** While every sample is 0, panels go on looking as far as this step, 10¹⁵. */
const SEARCH = 25;

/** Far samples of an f that oscillates may happen to be small, so their bound is taken this many times over. */
const LUCK = 3;

/** Samples of an oscillating f show no trend. If they end early in an overflow, falling to this share must do. */
const DWINDLED = 1e-3;

export interface Tail {
  readonly ray: Ray;
  /** The step where the panels stop. */
  reach: number;
  /** The step where the fade stops, if there is one. Otherwise the same. */
  end: number;
  value: number;
  error: number;
  /** The outermost piece when the estimate was made. */
  basis?: Piece;
  method?: "negligible" | "series" | "power law" | "fade";
  /** The changes that the last fades made, when they were not dying out. */
  drifts: Complex[];
}

/** An upper bound on ∫ |f × weight| beyond the panels. */
function bound(job: Job, stations: Station[], envelope: number): number {
  let sum = 0;
  for (let i = 1; i < stations.length; i++) {
    const { step, distance, y } = stations[i];
    // The last sample stands for all that follows, where even a very slow sine has grown to full size.
    const span = i + 1 < stations.length ? (stations[i + 1].step - step) * weightBound(job, stations[i + 1].x) : step;
    sum += (i === 1 ? envelope : Math.abs(y)) * distance * span * LOG_RATIO;
  }
  return LUCK * sum;
}

/** The paper's series (8) and (11) at the outer end of the last panel, with every derivative of its polynomial. */
function series(job: Job, { last: { a, b }, fit }: Outlook, direction: number): number {
  const z = (job.omega * (b - a)) / 2;
  const none = { re: 0, im: 0 };
  const end = phase(job.omega, direction > 0 ? b : a);
  // The panel's own integral has this term with the other sign. What is left is the same series at its inner end.
  return -part(job, byParts(fit.coefficients, z, job.omega, direction > 0 ? none : end, direction > 0 ? end : none));
}

function fade(job: Job, tail: Tail): void {
  tail.drifts = [];
  for (const { value, error, drift, end } of fades(job, tail.ray, tail.reach)) {
    settle(tail, "fade", value, error);
    tail.end = end;
    if (error <= job.tolerance / 4 || drift === undefined) break;
    tail.drifts.push(drift);
  }
  tail.drifts = [];
}

/** Quotes a sample that is far out, but not so far that a reader cannot picture it. */
function blame(cause: Halt["cause"], stations: Station[]): Halt {
  const { x, y } = stations[Math.min(stations.length - 1, 6)];
  return new Halt(cause, x, y);
}

function settle(tail: Tail, method: Tail["method"], value: number, error: number): void {
  tail.method = method;
  tail.value = value;
  tail.error = error;
}

/**
 * Estimates the tail, and returns whether the panels must first go a step further.
 * Until the panels are `refined`, one that is not smooth is no grounds for that.
 */
export function estimateTail(job: Job, tail: Tail, pieces: readonly Piece[], refined: boolean): boolean {
  const { ladder } = tail.ray;
  const { reach } = tail;
  const room = reach < ladder.furthest - 2 * STRIDE;
  settle(tail, undefined, 0, Infinity);

  const seen = outlook(ladder, reach, pieces);
  if (!seen) return room;
  const { last, fit, oscillating } = seen;
  tail.basis = last;
  const stations = (tail.ray.surveys[reach - REACH] ??= survey(ladder, reach, seen.inner, seen.outer));
  const dwindled = oscillating && !seesFar(stations) ? DWINDLED * seen.envelope : 0;
  if (!diesAway(stations, 0, Math.max(Number.EPSILON * ladder.f.peak, job.noise ?? 0, dwindled))) {
    if (stations.length === 2) return room;
    throw blame("no decay", stations);
  }
  if (!oscillating && (seen.rising || risesAhead(stations) || (ladder.f.peak === 0 && !job.noise && reach < SEARCH)))
    return room;

  const rest = bound(job, stations, seen.envelope);
  if (rest <= job.tolerance / 10) {
    settle(tail, "negligible", 0, rest);
    return false;
  }
  if (job.plain) return room && (refined || fit.smooth);
  const floor = (job.tolerance * job.omega) / 100;
  // Just after a peak or a pulse, a tiny f is in a lull and has not yet shown that it is gone.
  const lull = seen.turns.length > 0 && seen.envelope > floor;
  // A staircase can look steady from afar, so the panels go on until a whole step has no jump.
  const stairs = seen.envelope > floor && ladder.f.jumps?.between(stations[0].x, stations[1].x);
  const steady = !stairs && isSteady(stations, lull ? -Infinity : floor);
  if (steady && (job.omega * (last.b - last.a)) / 2 >= fit.values.length) {
    // A smooth panel's error is already that of its polynomial's series.
    settle(tail, "series", series(job, seen, ladder.direction), fit.smooth ? 0 : last.error);
    return false;
  }
  if (!refined && (oscillating || !fit.smooth)) return false;
  if (oscillating && !headsForResonance(seen, job.omega)) {
    fade(job, tail);
    return false;
  }
  if (steady && job.omega === 0) {
    if (seesFar(stations) && !diesAway(stations, 1, 0)) throw blame("slow decay", stations);
    const { value, error } = powerRemainder(job, ladder, reach, ladder.furthest);
    settle(tail, "power law", value, error);
    if (error <= job.tolerance / 4) return false;
  }
  return room;
}
