/** `transformSamples` at 1,000 frequencies, set-up included, beside NumPy's trapezoidal sum of the same samples. */
import { seeded } from "../support/random.js";
import { GRIDS, power } from "../support/records.js";
import { longtail } from "./library.js";
import { env, installNumPy } from "./numpy.js";
import { against, here, printTable, run, secondsPerCall } from "./tools.js";

const LENGTH = 100;
/** Fewer than elsewhere, since a round takes seconds. */
const ROUNDS = 3;
const signal = power(1);

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

function race(python: string, grid: string, count: number, [least, most]: number[]) {
  const x = GRIDS[grid](seeded(1), count, LENGTH);
  const y = x.map(signal.f);
  const omegas = Array.from({ length: 1000 }, (_, i) => (least * (most / least) ** (i / 999)) / LENGTH);
  const exact = omegas.map((omega) => signal.transform(x[0], omega).im);
  const miss = (values: number[]) => median(values.map((value, i) => Math.abs(value - exact[i]))).toExponential(0);

  const ours = { values: [] as number[], seconds: Infinity };
  const theirs = { ...ours, tunedSeconds: Infinity };
  const solve = () => {
    const { sin } = longtail.transformSamples(x, y);
    ours.values = omegas.map((omega) => sin(omega).value);
  };
  const firstSeconds = secondsPerCall(solve, 0);
  secondsPerCall(solve, 1); // lets the JIT compiler finish
  for (let round = 0; round < ROUNDS; round++) {
    const peer = JSON.parse(run(python, [here("trapezoid.py")], { env, input: JSON.stringify({ x, y, omegas }) }));
    theirs.values = peer.values;
    theirs.seconds = Math.min(theirs.seconds, peer.seconds);
    theirs.tunedSeconds = Math.min(theirs.tunedSeconds, peer.tunedSeconds);
    ours.seconds = Math.min(ours.seconds, secondsPerCall(solve, 0));
  }
  return [
    ...[grid, count, `${least} to ${most}`],
    ...[ours, theirs].flatMap(({ seconds, values }) => [(seconds * 1e3).toFixed(0), miss(values)]),
    ...against(ours.seconds / theirs.seconds, grid === "even" ? 1 : 3),
    (ours.seconds / theirs.tunedSeconds).toFixed(2),
    (firstSeconds / theirs.seconds).toFixed(2),
  ];
}

export function benchSamples(): void {
  const python = installNumPy();
  const grids = ["even", "logarithmic", "random"];
  console.log(
    `The sine transform of 1/(1 + x), sampled up to x = ${LENGTH}. Errors are medians.\nThe ratio is to np.trapezoid, and then to a hand-tuned dot product. In the top row, the first call is cold.\n`,
  );
  printTable([
    [
      "grid",
      "samples",
      "radians",
      "our ms",
      "our error",
      "NumPy's ms",
      "its error",
      "ratio",
      "target",
      "",
      "to tuned",
      "first call",
    ],
    ...grids.map((grid) => race(python, grid, 10_000, [20, 3000])),
    ...grids.map((grid) => race(python, grid, 10_000, [30_000, 3_000_000])),
    ...grids.map((grid) => race(python, grid, 100_000, [20, 3000])),
  ]);
}
