/** A singular or very steep end: logarithmic panels towards it, until what is left follows a power law. */
import type { Trouble } from "./end.js";
import { type Ladder, RATIO } from "./ladder.js";
import { logarithmic } from "./logarithmic.js";
import { bare, type Job, type Piece, type Stretch, weightBound } from "./piece.js";
import { powerRemainder, type Remainder, STRIDE } from "./power-law.js";
import { Halt, ulp } from "./sampler.js";

/** The weight may turn by this many radians across a logarithmic panel. */
const MOST_RADIANS = 2;

/** The first logarithmic panel spans about this many steps, as the weight still turns there. */
const FIRST_SPAN = 3;

/** Later ones end at 1, 2, 4, … times this depth, whatever the frequency, so that frequencies can share them. */
const DEEP = 12;

/** A power law is tried only where the weight has all but stopped turning. */
const STILL_RADIANS = 0.01;

/** The integral from the anchor to step 0 of the ladder. */
export function singularEnd(ladder: Ladder, trouble: Trouble, ordinary: (x1: number, x2: number) => Stretch): Stretch {
  const known = new Map<number, Stretch>();

  function between(inner: number, outer: number): Stretch {
    const key = inner + 1000 * outer;
    let stretch = known.get(key);
    if (!stretch) {
      const middle = Math.ceil((inner + outer) / 2);
      stretch =
        outer - inner === 1
          ? ordinary(ladder.x(inner), ladder.x(outer))
          : logarithmic(ladder, inner, outer, (job) => [between(inner, middle)(job), between(middle, outer)(job)]);
      known.set(key, stretch);
    }
    return stretch;
  }

  /** Whether a power law may be tried from this step: it is past the trouble, unless that is too slight to matter. */
  function isDeep(job: Job, step: number): boolean {
    if (step > -DEEP) return false;
    const weight = weightBound(job, Math.abs(ladder.anchor) + trouble.within);
    return ladder.distance(step) <= trouble.distance || trouble.area * weight <= job.negligible;
  }

  /** What is left between the anchor and `step`, when logarithmic panels began at step `start`. */
  function stub(job: Job, step: number, start: number): Piece {
    const fast = job.plain || job.omega * ladder.distance(step) > MOST_RADIANS;
    const deep = isDeep(job, step);
    const a = Math.min(ladder.anchor, ladder.x(step));
    const b = Math.max(ladder.anchor, ladder.x(step));
    const piece = (remainder: Remainder, limit?: Piece["limit"]): Piece => {
      const made = bare(a, b, remainder, split, limit);
      made.logarithmic = true;
      made.suspect = !remainder.lawful;
      return made;
    };

    function split(): Piece[] {
      const inner = deeper(ladder, step, fast ? step - 1 : nextEdge(ladder, step, start), deep);
      if (inner < step) {
        const outer = between(inner, step)(job);
        const rest = stub(job, inner, fast ? inner : start);
        const onward = !isDeep(job, inner) || (fast && rest.error > job.tolerance && job.tolerance > 0);
        const pieces = onward ? rest.split() : [rest];
        pieces.push(outer);
        return pieces;
      }
      const last = remainderOf(job, ladder, step);
      if (last.error === Infinity) {
        // A strong pole ends in overflow, but so does a harmless singularity of an enormous f.
        const inward = powerRemainder(job, ladder, Math.min(step + 2 * STRIDE, 0), step);
        throw new Halt(
          inward.lawful && !Number.isFinite(ladder.probe(step - 2 * STRIDE).y) ? "overflow" : "pole",
          ladder.anchor,
        );
      }
      return [piece(last, "resolution")];
    }

    return piece(deep ? remainderOf(job, ladder, step) : { value: 0, error: Infinity, lawful: true });
  }

  return (job) => stub(job, 0, 0);
}

/** While the weight still turns, all that is known of the remainder is that it is no more than f's own area. */
function remainderOf(job: Job, ladder: Ladder, step: number): Remainder {
  if (!job.plain && job.omega * ladder.distance(step) <= STILL_RADIANS)
    return powerRemainder(job, ladder, step, ladder.deepest);
  const { tolerance, negligible } = job;
  const area = powerRemainder({ omega: 0, sine: false, tolerance, negligible }, ladder, step, ladder.deepest);
  return { value: 0, error: Math.abs(area.value) + area.error, lawful: area.lawful };
}

/** The inner edge of the logarithmic panel that starts at `step`. */
function nextEdge({ anchor }: Ladder, step: number, start: number): number {
  if (step === start) return FIRST_SPAN * Math.floor((step - 2) / FIRST_SPAN);
  // Near any anchor but 0 a formula loses a digit for each that the distance falls, so go no deeper than needed.
  if (anchor !== 0 && step <= -DEEP && ulp(anchor) > RATIO ** (2 * step - 2 * STRIDE)) return step - STRIDE;
  let edge = -DEEP;
  while (edge > step - 2) edge *= 2;
  return edge;
}

/** The step nearest to `wanted` that leaves room for a power law's samples, short of where f overflows. */
function deeper(ladder: Ladder, step: number, wanted: number, mayOverflow: boolean): number {
  let inner = Math.max(wanted, ladder.deepest + 2 * STRIDE);
  while (mayOverflow && inner < step && !Number.isFinite(ladder.probe(inner - 2 * STRIDE).y)) {
    inner = Math.floor((inner + step + 1) / 2);
  }
  return inner;
}
