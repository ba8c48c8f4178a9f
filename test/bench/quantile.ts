/** The 99.9% quantile of a Poisson(100) sum of lognormal(0, 2) losses, beside a tilted FFT in NumPy. */
import { longtail, type Amplitude } from "./library.js";
import { env, installNumPy } from "./numpy.js";
import { against, here, printTable, ROUNDS, run, secondsPerCall } from "./tools.js";

const { characteristicFunction, compoundPoisson, distribution } = longtail;

const SIX_DIGITS = "5853.06";
/** How long each side runs in a round. fft.py is told the same. */
const SECONDS = 0.1;

const lognormal: Amplitude = (x) => Math.exp(-(Math.log(x) ** 2) / 8) / (2 * x * Math.sqrt(2 * Math.PI));

/** Everything from the density on, with nothing kept from an earlier call. */
const solve = (density: Amplitude) =>
  distribution(compoundPoisson(100, characteristicFunction(density)), { from: 0 }).quantile(0.999);

export function benchQuantile(): void {
  const python = installNumPy();
  const fft = (...args: unknown[]) => JSON.parse(run(python, [here("fft.py"), ...args.map(String)], { env }));
  const grid: { points: number; quantile: number; numpy: string } = fft("search", SIX_DIGITS);

  let calls = 0;
  const result = solve((x) => (calls++, lognormal(x)));
  secondsPerCall(() => solve(lognormal), 1); // lets the JIT compiler finish
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    theirs = Math.min(theirs, fft("time", grid.points, SECONDS));
    for (const end = performance.now() + 1000 * SECONDS; performance.now() < end;) {
      ours = Math.min(
        ours,
        secondsPerCall(() => solve(lognormal), 0),
      );
    }
  }

  printTable([
    ["", "quantile", "ms", "evaluations"],
    [
      "longtail",
      result.value.toFixed(4),
      (ours * 1e3).toFixed(2),
      `${calls} of the density, ${result.evaluations} of φ`,
    ],
    [`FFT in NumPy ${grid.numpy}`, grid.quantile.toFixed(4), (theirs * 1e3).toFixed(2), `${grid.points} grid points`],
  ]);
  printTable([
    ["", "ratio", "target", ""],
    ["Time against the FFT", ...against(ours / theirs, 1)],
  ]);
  if (!result.converged || result.value.toFixed(2) !== SIX_DIGITS) {
    throw new Error(`The quantile should be ${SIX_DIGITS}, but is ${result.value}. ${result.reason ?? ""}`);
  }
}
