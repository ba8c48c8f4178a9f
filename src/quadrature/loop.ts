/**
 * The loop of `integrate`: adaptive Filon-type quadrature on a geometrically graded mesh, with the paper's series for
 * the tail. The steps are numbered as in the README, which also explains the words.
 *
 * Three sizes of error steer it, all absolute and all set in `addUp`:
 * - `state.allowed` is what the caller's relTol and absTol accept. The loop ends when the error is below it.
 * - `task.tolerance` is what the parts aim at: the same, unless round-off or noise puts that out of reach.
 * - `task.negligible` is far smaller. It bounds the search for features that the samples may have all but missed.
 */
import { type Finding, Halt } from "./base/halt.js";
import type { Task } from "./base/task.js";
import { type Mesh, segmentOfSpan } from "./mesh/layout.js";
import { refine } from "./mesh/refine.js";
import { type Subinterval, subintervalOf, total } from "./mesh/subinterval.js";
import { markSuspects } from "./mesh/suspects.js";
import { isWavy } from "./panels/fit.js";
import { CLOSE_LOOK, type HalfLine } from "./tails/half-line.js";
import { estimateTail, NO_ESTIMATE, type Tail } from "./tails/tail.js";

/**
 * A subinterval that may hide a feature (`mesh/suspects.ts`) is refined until its error is this share of `magnitude`.
 * Needed for: e^(−x) with a peak of width 0.03 at 2.7, to three digits.
 */
const NEGLIGIBLE = 1e-13;

/**
 * After this many samples f is rough all over, and a suspect far below the tolerance is let be.
 * Needed for: e^(−x) in pulses of width 0.035, one every 0.7.
 */
const PATIENCE = 4000;

export interface Tolerances {
  relTol: number;
  absTol: number;
}

/** All the state of one integral. */
export interface Integration {
  readonly task: Task;
  readonly tolerances: Tolerances;
  readonly mesh: Mesh;
  readonly tails: Tail[];
  subintervals: Subinterval[];
  /** Whether the subintervals cover the range, up to the tails. */
  covered: boolean;
  /** The sums over subintervals and tails, as `addUp` last left them. */
  value: number;
  error: number;
  tailError: number;
  /** The sum of the subintervals' sizes, before they cancel. Round-off is a share of this. */
  magnitude: number;
  /** The error that the caller accepts. */
  allowed: number;
  /** What ended it early, if anything did. */
  finding?: Finding;
}

function solve(state: Integration): void {
  // Steps 1 and 2: lay out the graded mesh, fit a polynomial on each panel, and integrate it against the weight.
  layPanels(state);
  let refined = false; // whether the panels have been refined since the last level was added
  for (;;) {
    addUp(state);
    const tolerance = state.task.tolerance;

    // Steps 5 and 6: look ahead, and estimate the tails. Either may call for another level of panels.
    if (estimateTails(state, refined)) {
      refined = false;
      continue;
    }

    // Steps 3 and 4: refine the worst subintervals, and march in towards singular ends.
    const changed = refineSubintervals(state);

    // Stop if the error is small enough or can be made no smaller, unless refinement has outdated the tails.
    const finished = state.error <= state.allowed || (refined && !changed);
    if (finished && tailsAreCurrent(state, tolerance)) return;
    refined = true;
  }
}

/** Runs the loop to its end, or until something halts it. */
export function run(task: Task, tolerances: Tolerances, mesh: Mesh, halfLines: HalfLine[]): Integration {
  const state: Integration = {
    task,
    tolerances,
    mesh,
    tails: halfLines.map((halfLine) => ({ halfLine, cut: 0, estimate: NO_ESTIMATE, basis: undefined })),
    subintervals: [],
    covered: false,
    value: 0,
    error: Infinity,
    tailError: 0,
    magnitude: 0,
    allowed: 0,
    finding: undefined,
  };
  try {
    solve(state);
  } catch (halt) {
    if (!(halt instanceof Halt)) throw halt;
    state.finding = halt.finding;
    sumParts(state);
  }
  return state;
}

function layPanels(state: Integration): void {
  const { task, mesh, subintervals, tails } = state;
  for (let i = 0; i < mesh.spans.length; i++) subintervals.push(subintervalOf(task, segmentOfSpan(mesh, i)));
  for (const tail of tails) {
    // The whole close look is sampled now. But refining all of it would spend the budget on a fast chirp, so the levels
    // after a wave join the integral later, once `chooseMethod` has seen what kind of wave it is.
    for (let level = 0; level < CLOSE_LOOK; level++) tail.halfLine.level(level);
    while (tail.cut < CLOSE_LOOK) {
      const { fit } = addLevel(state, tail);
      if (fit && !fit.smooth && isWavy(fit)) break;
    }
  }
  markSuspects(subintervals, subintervals);
  state.covered = true;
}

function addLevel({ task, subintervals }: Integration, tail: Tail): Subinterval {
  const added = subintervalOf(task, tail.halfLine.level(tail.cut));
  subintervals.push(added);
  tail.cut++;
  tail.estimate = NO_ESTIMATE;
  return added;
}

/** Says whether any tail was given another level of panels. */
function estimateTails(state: Integration, refined: boolean): boolean {
  const added: Subinterval[] = [];
  for (const tail of state.tails) {
    const wantsMore = estimateTail(state.task, tail, state.subintervals, refined);
    if (wantsMore && tail.cut < Math.max(CLOSE_LOOK, tail.halfLine.furthest - 2)) added.push(addLevel(state, tail));
  }
  if (added.length > 0) markSuspects(added, state.subintervals);
  return added.length > 0;
}

/** The subintervals may use what the tails have left of the allowed error, and at least half. Says whether any changed. */
function refineSubintervals(state: Integration): boolean {
  for (let changed = false; ; changed = true) {
    addUp(state);
    const target = Math.max(state.allowed - state.tailError, state.allowed / 2);
    const next = refine(state.task, state.mesh, state.subintervals, target);
    if (!next) return changed;
    state.subintervals = next;
  }
}

/** Whether the tails were estimated for about the present tolerance, and from panels that still stand. */
function tailsAreCurrent({ task, tails, subintervals }: Integration, toleranceThen: number): boolean {
  return task.tolerance >= toleranceThen / 2 && tails.every(({ basis }) => !basis || subintervals.includes(basis));
}

/** Returns the part of the error that no refinement will remove. */
function sumParts(state: Integration): number {
  const { value, error, magnitude, irreducible } = total(state.subintervals);
  state.value = value;
  state.tailError = 0;
  for (const { estimate } of state.tails) {
    state.value += estimate.value;
    state.tailError += estimate.error;
  }
  state.error = state.covered ? error + state.tailError : Infinity;
  state.magnitude = magnitude;
  const { absTol, relTol } = state.tolerances;
  state.allowed = Math.max(absTol, relTol * Math.abs(state.value), state.task.knownError);
  return irreducible;
}

/** Adds everything up, and from that sets the task's aim. */
function addUp(state: Integration): void {
  const irreducible = sumParts(state);
  const { task, magnitude, allowed } = state;
  if (!Number.isFinite(magnitude) || Number.isNaN(state.error)) throw new Halt({ kind: "sum overflows" });
  task.tolerance = Math.max(allowed, irreducible, Number.EPSILON * magnitude);
  const outOfPatience = state.mesh.f.evaluations > PATIENCE;
  task.negligible = Math.max(NEGLIGIBLE * magnitude, task.knownError, outOfPatience ? allowed / 1000 : 0);
}
