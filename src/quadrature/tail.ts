/** Everything beyond the last panel of an infinite range. */
import type { Complex } from "../types.js";
import { fades } from "./fade.js";
import { LOG_RATIO } from "./ladder.js";
import type { Fit } from "./legendre.js";
import type { Ray } from "./mesh.js";
import { byParts, phase } from "./moments.js";
import { type Job, part, type Piece, weightBound } from "./piece.js";
import { powerRemainder, STRIDE } from "./power-law.js";
import { Halt } from "./sampler.js";
import { diesAway, isSteady, risesAhead, type Station, survey } from "./survey.js";

/** While every sample is 0, panels go on looking as far as this step, 10¹⁵. */
const SEARCH = 25;

/** f counts as oscillating if it turns this often in the last step, or needs this many panels all the way across. */
const MANY = 6;

export interface Tail {
  readonly ray: Ray;
  /** The step where the panels stop. */
  reach: number;
  /** The step where the fade stops, if there is one. Otherwise the same. */
  end: number;
  value: number;
  error: number;
  method?: "negligible" | "series" | "power law" | "fade";
  /** The changes that the last fades made, when they were not dying out. */
  drifts: Complex[];
}

/** What the panels of the last step show. */
interface View {
  /** The outermost one. */
  last: Piece & { fit: Fit };
  /** The samples of them all, from the inside out. */
  values: number[];
  /** How often f turns, in the inner and the outer half. */
  turns: [number, number];
  oscillating: boolean;
}

function view({ ray: { ladder }, reach }: Tail, pieces: readonly Piece[]): View | undefined {
  const { direction } = ladder;
  const [inner, outer] = [ladder.x(reach - 1), ladder.x(reach)];
  const [low, high] = direction > 0 ? [inner, outer] : [outer, inner];
  const own = pieces.filter(({ a, b }) => a >= low && b <= high).sort((p, q) => direction * (p.a - q.a));
  const values: number[] = [];
  const turns: [number, number] = [0, 0];
  let widest = 0;
  let heading = 0;
  for (const { a, b, fit, logarithmic } of own) {
    if (!fit || logarithmic) continue;
    widest = Math.max(widest, b - a);
    for (let j = 0; j < fit.values.length; j++) {
      values.push(fit.values[direction > 0 ? j : fit.values.length - 1 - j]);
      const slope = j === 0 ? 0 : Math.sign(values[values.length - 1] - values[values.length - 2]);
      if (slope * heading < 0) turns[direction * (a + b - low - high) > 0 ? 1 : 0]++;
      heading = slope || heading;
    }
  }
  const last = own[own.length - 1];
  if (!last.fit || last.logarithmic) return undefined;
  const oscillating = turns[0] + turns[1] >= MANY || MANY * widest < high - low;
  return { last: last as View["last"], values, turns, oscillating };
}

/** An upper bound on ∫ |f × weight| beyond the panels. */
function bound(job: Job, stations: Station[], { values, turns }: View): number {
  let edge = 0; // an f that turns may be passing through a lull at the last sample
  if (turns[0] + turns[1] > 0) for (const y of values.slice(values.length / 2)) edge = Math.max(edge, Math.abs(y));
  let sum = 0;
  for (let i = 1; i < stations.length; i++) {
    const { step, x, distance, y } = stations[i];
    const steps = (stations[i + 1]?.step ?? 2 * step) - step;
    const size = Math.max(Math.abs(y), i === 1 ? edge : 0);
    sum += size * distance * weightBound(job, x) * steps * LOG_RATIO;
  }
  return 3 * sum;
}

/** The paper's series at the outer end of the last panel, with every derivative that its polynomial has. */
function series(job: Job, { a, b, fit }: View["last"], direction: number): number {
  const end = phase(job.omega, direction > 0 ? b : a);
  const [none, minus] = [
    { re: 0, im: 0 },
    { re: -end.re, im: -end.im },
  ];
  const [left, right] = direction > 0 ? [none, minus] : [minus, none];
  return part(job, byParts(fit.coefficients, (job.omega * (b - a)) / 2, job.omega, left, right));
}

/** Whether f's own frequency is changing and heading for the weight's, to resonate somewhere ahead. */
function headsForResonance(job: Job, { ray: { ladder }, reach }: Tail, [inner, outer]: [number, number]): boolean {
  const weightTurns = (job.omega * (ladder.distance(reach) - ladder.distance(reach - 1))) / (2 * Math.PI);
  const changing = Math.abs(outer - inner) > 2 + 0.1 * outer;
  return job.omega > 0 && changing && (outer - inner) * (1.1 * weightTurns - outer) > 0;
}

function fade(job: Job, tail: Tail): void {
  tail.drifts = [];
  for (const { value, error, drift, end } of fades(job, tail.ray, tail.reach)) {
    Object.assign(tail, { value, error, end, method: "fade" });
    if (error <= job.tolerance / 4 || drift === undefined) break;
    tail.drifts.push(drift);
  }
  tail.drifts = [];
}

/**
 * Estimates the tail, and returns the step that the panels must reach for it: `tail.reach` if they suffice.
 * Until the panels are `refined`, only a smooth last panel is grounds for more.
 */
export function estimateTail(job: Job, tail: Tail, pieces: readonly Piece[], refined: boolean): number {
  const { ladder } = tail.ray;
  const { reach } = tail;
  const settle = (method: Tail["method"], value: number, error: number): number => {
    Object.assign(tail, { method, value, error });
    return reach;
  };
  const further = (step: number): number => Math.max(reach, Math.min(step, ladder.furthest() - 2 * STRIDE));
  settle(undefined, 0, Infinity);

  const seen = view(tail, pieces);
  if (!seen) return further(reach + 1);
  const { last, values, oscillating } = seen;
  const edge = values[values.length - 1];
  const stations = survey(ladder, reach, [values[0], edge], ladder.f.peak);
  const far = stations[stations.length - 1];
  const rising =
    Math.abs(edge) === last.fit.size && Math.abs(edge) > 2 * Math.abs(values[values.length - last.fit.values.length]);
  if (!diesAway(stations, ({ y }) => Math.abs(y), ladder.f.peak)) {
    if (stations.length === 2) return further(reach + 1);
    throw new Halt("no decay", far.x, far.y);
  }
  if (rising || risesAhead(stations) || (ladder.f.peak === 0 && reach < SEARCH)) {
    if (!oscillating) return further(reach + 1);
  }

  const rest = bound(job, stations, seen);
  if (rest <= job.tolerance / 10) return settle("negligible", 0, rest);

  const z = (job.omega * (last.b - last.a)) / 2;
  const steady = isSteady(stations, (job.tolerance * job.omega) / 100);
  if (steady && z >= last.fit.values.length) {
    return settle("series", series(job, last, ladder.direction), last.fit.smooth ? 0 : last.error);
  }
  if (!refined && (oscillating || !last.fit.smooth)) return reach;
  if (oscillating && !headsForResonance(job, tail, seen.turns)) {
    fade(job, tail);
    return reach;
  }
  if (steady && job.omega === 0) {
    if (!diesAway(stations, ({ y, distance }) => Math.abs(y) * distance, 0)) {
      throw new Halt("slow decay", far.x, far.y);
    }
    const { value, error } = powerRemainder(job, ladder, reach, ladder.furthest());
    settle("power law", value, error);
    if (error <= job.tolerance / 4) return reach;
  }
  return further(reach + 1);
}
