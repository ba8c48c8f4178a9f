/** The paper's assumptions, each put as a question and answered from the measurements. */
import { formatCount, formatNumber } from "../digits.js";
import type { Sample, Survey } from "./measure.js";
import { cutAt, halfCycle, type Problem } from "./problem.js";
import { findRoughness } from "./roughness.js";

export interface Finding {
  holds: boolean;
  answer: string;
  /** Where the trouble ends, if it does. */
  beyond?: number;
  noisy?: boolean;
}

const yes = (detail: string): Finding => ({ holds: true, answer: `Yes. ${detail}` });
const no = (detail: string): Finding => ({ holds: false, answer: `No. ${detail}` });
const rough = (x: number, digits = 2): string => formatNumber(Number(x.toPrecision(digits)), digits);
const worst = (samples: Sample[], method: number): number =>
  Math.max(...samples.map(({ errors }) => Math.abs(errors[method])));

/** The derivatives that the first three terms and their remainder rest on. */
const HIGHEST_ORDER = 6;
/** Beyond so many radians, the rounding of x makes an oscillating f look rough. */
const SMOOTH_REACH = 1e6;

/** Compares each derivative's size far out with its size a million times further still. */
export function diesAway({ f, from, omega }: Problem): Finding {
  const scale = Math.max(1, Math.abs(from), 1 / Math.abs(omega));
  const [far, further] = [1e6, 1e12].map((distance) =>
    Array.from({ length: 12 }, (_, i) => f.derivatives?.(distance * scale * 1.1 ** i, HIGHEST_ORDER) ?? []),
  );
  if (!far.some((row) => Number.isFinite(row[HIGHEST_ORDER]))) {
    const advice = f.derivatives
      ? "Its derivatives overflow or are undefined far out."
      : "Write it as a formula to have its derivatives checked too.";
    return yes(`Only f itself could be checked. ${advice}`);
  }
  const size = (rows: number[][], k: number): number => Math.max(...rows.map((row) => Math.abs(row[k]) || 0));
  for (let k = 1; k <= HIGHEST_ORDER; k++) {
    if (size(far, k) > 0 && size(further, k) > size(far, k) / 2 && size(further, k) < Infinity) {
      return no(`Its derivative of order ${k} does not: it is still about ${rough(size(further, k), 1)} far out.`);
    }
  }
  return yes(`So do its first ${HIGHEST_ORDER} derivatives.`);
}

/** Looks from the far end inwards, so as to find the last rough place. */
export function isSmooth(problem: Problem, { near, far }: Survey, allowed: number): Finding {
  const reach = SMOOTH_REACH * Math.max(1, halfCycle(problem));
  const cuts = [
    ...near.map(({ N }) => cutAt(problem, N)),
    ...far.map(({ N }) => cutAt(problem, N)).filter((x) => x < reach),
  ];
  const negligible = 1e-4 * allowed * Math.abs(problem.omega);
  // The windows overlap, since a kink at the very edge of one would not show.
  for (let i = cuts.length - 3; i >= 0; i--) {
    const found = findRoughness(problem.f, cuts[i], cuts[i + 2], negligible);
    if (!found) continue;
    if (found.noise !== undefined) {
      return {
        ...no("Its values are noisy. Differences magnify noise, so more terms may do worse than one."),
        noisy: true,
      };
    }
    const where = `x = ${rough(found.x, 4)}`;
    return {
      ...no(`It has a kink, a jump or a spike near ${where}, the furthest found. An earlier cut misses it.`),
      beyond: found.x,
    };
  }
  return yes("No kink, jump or noise that could matter was found beyond the first cut.");
}

/**
 * An error that comes from f near the cut changes sign as the cut moves on. One that stays put comes from further out,
 * at the place where it finally changes.
 */
export function hidesNothing(problem: Problem, survey: Survey, allowed: number): Finding {
  const all = [...survey.near, ...survey.far];
  const changes = all.slice(1).map((next, i) => Math.abs(next.errors[2] - all[i].errors[2]));
  for (let i = survey.near.length - 3; i >= 0; i--) {
    const error = Math.abs(all[i].errors[2]);
    const change = Math.max(changes[i], changes[i + 1]);
    if (!(error - all[i].doubt > allowed && change < error / 10)) continue;
    const peak = Math.max(...changes.slice(i).filter(Number.isFinite));
    // At resonance the error also stays put, but it wears away evenly.
    const at = changes.indexOf(peak, i);
    if (peak < 10 * change * (all[at + 1].N - all[at].N)) continue;
    // A bump that straddles a zero shows in the changes on both sides of it.
    const [before, after] = [at - 1, at + 1].map((k) => (changes[k] > peak / 3 ? 1 : 0));
    const [start, end] = [all[at - before], all[at + 1 + after]].map(({ N }) => cutAt(problem, N));
    const where = `between x = ${rough(start, 4)} and ${rough(end, 4)}`;
    return {
      ...no(`Something ${where} is worth about ${rough(error)}. An earlier cut misses it.`),
      beyond: end,
    };
  }
  const thorough = rough(cutAt(problem, survey.near[survey.near.length - 1].N), 3);
  return yes(
    survey.far.length > 0
      ? `No bump was found, though a narrow one beyond x = ${thorough} could be missed.`
      : `No bump was found up to x = ${thorough}. Beyond that it could not be checked.`,
  );
}

/** Compares the errors with and without the one point, at the last cuts where the tail matters. */
export function bendsSlowly(problem: Problem, { near, far }: Survey, allowed: number, beyond = -Infinity): Finding {
  const tells = ({ N, errors: [tail, error], doubt }: Sample): boolean =>
    cutAt(problem, N) > beyond && Math.max(Math.abs(tail), Math.abs(error)) > 10 * doubt + allowed / 100;
  const telling = (near.some(tells) ? near : far).filter(tells);
  if (telling.length === 0)
    return { holds: true, answer: "It makes no difference: no smooth tail is left to correct." };
  const last = telling.slice(Math.floor(telling.length * 0.75));
  const doubt = Math.max(...last.map((sample) => sample.doubt));
  const share = Math.max(worst(last, 1), doubt) / worst(last, 0);
  const where = `Around N = ${last[last.length >> 1].N}`;
  if (share < 0.25) {
    const atLeast = worst(last, 1) < doubt ? "at least" : "about";
    const gain = Number((1 / share).toPrecision(share > 0.01 && share < 0.1 ? 2 : 1));
    return yes(`${where}, one point divides the error by ${atLeast} ${formatCount(gain)}.`);
  }
  const effect = share < 0.7 ? "gains only a little" : share < 1.4 ? "gains nothing" : "makes the error larger";
  return no(`It falls or oscillates too much within a half-cycle. ${where}, one point ${effect}.`);
}
