/** How far out a method must cut to meet the tolerance, and to go on meeting it at every later cut. */
import { DIED_AWAY, type Sample, type Survey } from "./measure.js";

export interface Need {
  /** "exactly" and "about": from N on, all is well. "more than": N is still not enough. */
  kind: "exactly" | "about" | "more than" | "unknown";
  N: number;
}

/** An error that swings may dip by luck. It must be seen to stay down until the cut is this many times further out. */
const PROOF = 2;
/** Where to look for a relapse after the last failure: at the next few zeros, then at these shares of the way so far. */
const NEXT = [1, 2, 3, 4, 5];
const SHARES = Array.from({ length: 24 }, (_, i) => 0.004 * 1.23 ** i);
/** A swinging error's last peak above the tolerance is narrow, and may lie this much beyond the last one found. */
const SWING_MARGIN = 1.05;

function round(count: number, digits: number, direction = Math.ceil): number {
  const unit = 10 ** Math.max(0, Math.ceil(Math.log10(count)) - digits);
  return direction(count / unit) * unit;
}

export function findNeed({ first, near, far, probe }: Survey, method: number, allowed: number): Need {
  const fails = ({ errors, doubt }: Sample): boolean => !(Math.abs(errors[method]) + doubt <= allowed);
  const backwards = [...near, ...far].reverse();
  const kept = (N: number): number => N - first + 1;
  const failure = backwards.find(fails);
  if (!failure) return { kind: "exactly", N: first };

  const end = backwards[0];
  const diedAway = end.errors.every((error) => Math.abs(error) + end.doubt < allowed * DIED_AWAY);
  const unproved = (N: number): boolean => kept(N) * PROOF > kept(end.N) && !diedAway;
  const atLeast = (): Need => {
    const sure = backwards.find(({ errors, doubt }) => Math.abs(errors[method]) - doubt > allowed);
    const doubtful = !sure || kept(sure.N) * PROOF < kept(failure.N);
    return doubtful
      ? { kind: "unknown", N: NaN }
      : { kind: "more than", N: first - 1 + round(kept(sure.N), 2, Math.floor) };
  };
  if (unproved(failure.N)) return atLeast();

  const everyZeroTo = near[near.length - 1].N;
  const size = ({ errors }: Sample): number => Math.abs(errors[method]);
  const lately = [...near.slice(near.length / 2), ...far];
  let swings = lately.some((next, i) => i > 0 && size(next) - next.doubt > size(lately[i - 1]) + lately[i - 1].doubt);
  let [bad, good] = [failure.N, backwards[backwards.indexOf(failure) - 1].N];
  for (;;) {
    while (good - bad > Math.max(1, kept(bad) / 2000)) {
      const middle = probe(Math.floor((bad + good) / 2));
      if (!middle) return atLeast();
      if (fails(middle)) bad = middle.N;
      else good = middle.N;
    }
    const later = [...NEXT, ...SHARES.map((share) => Math.ceil(share * kept(good)))].map((step) => good + step);
    let relapse: number | undefined;
    for (const N of later.filter((N) => N > everyZeroTo && N < end.N).sort((a, b) => b - a)) {
      const found = probe(N);
      if (!found) return atLeast();
      if (!fails(found)) continue;
      relapse = N;
      break;
    }
    if (relapse === undefined) break;
    if (unproved(relapse)) return atLeast();
    [bad, swings] = [relapse, true];
    good = backwards.filter(({ N }) => N > relapse).pop()?.N ?? end.N;
  }
  if (good <= everyZeroTo) return { kind: "exactly", N: good };
  return { kind: "about", N: first - 1 + (swings ? round(kept(good) * SWING_MARGIN, 2) : round(kept(good), 3)) };
}
