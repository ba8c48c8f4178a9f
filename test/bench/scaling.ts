/** Do time and memory grow in step with the evaluations? */
import { longtail, type Amplitude } from "./library.js";
import { MissingTool, printTable, ROUNDS, secondsPerCall } from "./tools.js";

const BUDGETS = [100_000, 1_000_000];

/** Smooth, but with 100,000 kinks to find: more than either budget can pay for. */
const kinked: Amplitude = (x) => Math.abs(Math.sin(x)) / (1 + x);
const spend = (f: Amplitude, maxEvaluations: number) =>
  longtail.integrate(f, { weight: "cos", omega: 0.3, to: 1e5 * Math.PI, maxEvaluations });

function liveBytes(): number {
  if (!globalThis.gc) throw new MissingTool("Measuring memory needs node --expose-gc, which npm run bench passes.");
  globalThis.gc();
  globalThis.gc(); // the memory of typed arrays is released one collection later
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The memory that `integrate` holds at its last call of f. */
function bytesHeld(budget: number, evaluations: number): number {
  const before = liveBytes();
  let [calls, held] = [0, NaN];
  spend((x) => {
    if (++calls === evaluations) held = liveBytes() - before;
    return kinked(x);
  }, budget);
  return held;
}

export function benchScaling(): void {
  const best = BUDGETS.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    BUDGETS.forEach(
      (budget, i) =>
        (best[i] = Math.min(
          best[i],
          secondsPerCall(() => spend(kinked, budget), 0),
        )),
    );
  }
  const rows = BUDGETS.map((budget, i) => {
    const { evaluations } = spend(kinked, budget);
    if (evaluations < 0.9 * budget) throw new Error(`f must spend the budget, but took ${evaluations} of ${budget}`);
    const bytes = bytesHeld(budget, evaluations);
    const figures = [best[i] * 1e3, (best[i] * 1e9) / evaluations, bytes / 1e6, bytes / evaluations];
    return [budget, evaluations, ...figures.map((figure) => figure.toFixed(1))];
  });
  printTable([["maxEvaluations", "evaluations", "ms", "ns each", "MB held", "bytes each"], ...rows]);
}
