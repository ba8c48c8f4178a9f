/** `integrate` beside GSL's QAWF and Boost's Ooura rule: who is right, and at what cost. */
import { allowedError, type Case, toJavaScript, TOLERANCES } from "../support/integrals.js";
import { CASES } from "./cases.js";
import { compilePeers } from "./compile.js";
import { longtail } from "./library.js";
import { against, geometricMean, printTable, ROUNDS, run, secondsPerCall } from "./tools.js";

const { integrate } = longtail;

const PEERS = ["QAWF", "QAWF*", "Boost"] as const;
const SIDES = ["longtail", ...PEERS] as const;
type Side = (typeof SIDES)[number];

interface Outcome {
  verdict: "right" | "flagged" | "wrong";
  evaluations: number;
  seconds: number;
}
type Row = Record<Side, Outcome> & { problem: Case; task: () => unknown };

function judge(problem: Case, success: boolean, value: number, evaluations: number): Outcome {
  const close = Math.abs(value - problem.exact) <= allowedError(problem);
  return { verdict: !success ? "flagged" : close ? "right" : "wrong", evaluations, seconds: Infinity };
}

const numbers = (output: string) =>
  output
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ").map(Number));
const isRight = (outcome: Outcome) => outcome.verdict === "right";

function check(program: string): Row[] {
  return numbers(run(program, ["check"])).map((fields, i) => {
    const problem = CASES[i];
    const { weight, omega, from, to } = problem;
    const [f, options] = [toJavaScript(problem.f), { weight, omega, from, to, ...TOLERANCES }];
    let calls = 0;
    const { converged, value } = integrate((x) => (calls++, f(x)), options);
    return {
      problem,
      task: () => integrate(f, options),
      longtail: judge(problem, converged, value, calls),
      QAWF: judge(problem, fields[0] === 1, fields[1], fields[2]),
      "QAWF*": judge(problem, fields[3] === 1, fields[4], fields[5]),
      Boost: judge(problem, fields[6] === 1, fields[7], fields[8]),
    };
  });
}

/** Fills in the best time of each right answer. */
function time(program: string, rows: Row[]): void {
  const record = (outcome: Outcome, seconds: number) => {
    if (seconds < outcome.seconds) outcome.seconds = seconds;
  };
  const ours = rows.filter((row) => isRight(row.longtail));
  const mask = rows.flatMap((row) => PEERS.map((peer) => Number(isRight(row[peer])))).join("");
  secondsPerCall(() => ours.forEach((row) => row.task()), 1); // lets the JIT compiler finish
  for (let round = 0; round < ROUNDS; round++) {
    numbers(run(program, ["time", mask])).forEach((seconds, i) => {
      PEERS.forEach((peer, j) => record(rows[i][peer], seconds[j]));
    });
    for (const row of ours)
      for (let batch = 0; batch < 3; batch++) record(row.longtail, secondsPerCall(row.task, 1e-3));
  }
}

function printCases(rows: Row[]): void {
  const label = ({ f, weight, omega, from, to }: Case) =>
    `${f.length > 30 ? `${f.slice(0, 29)}…` : f} · ${weight}(${Number(omega.toPrecision(3))}x), ${Number(from.toPrecision(3))}..${to}`.replace(
      "Infinity",
      "∞",
    );
  const cells = ({ verdict, evaluations, seconds }: Outcome) => [
    evaluations,
    { right: (seconds * 1e6).toFixed(1), flagged: "flagged", wrong: "WRONG" }[verdict],
  ];
  printTable([
    ["Evaluations and time", ...SIDES.flatMap((side) => [side, "µs"])],
    ...rows.map((row) => [label(row.problem), ...SIDES.flatMap((side) => cells(row[side]))]),
  ]);
}

function printVerdicts(rows: Row[]): void {
  const [real, divergent] = [false, true].map((none) => rows.filter((row) => Number.isNaN(row.problem.exact) === none));
  const count = (among: Row[], side: Side, verdict: string) =>
    among.filter((row) => row[side].verdict === verdict).length;
  const line = (label: string, among: Row[], verdict: string) => [
    label,
    ...SIDES.map((side) => count(among, side, verdict)),
  ];
  printTable([
    [`${rows.length} half-line integrals`, ...SIDES],
    line(`${real.length} that exist: right`, real, "right"),
    line("    flagged", real, "flagged"),
    line("    silently wrong", real, "wrong"),
    line(`${divergent.length} that do not: flagged`, divergent, "flagged"),
    line("    silently wrong", divergent, "wrong"),
  ]);
}

function printRatios(rows: Row[]): void {
  const line = (label: string, peer: Side, measure: "evaluations" | "seconds", target?: number) => {
    const both = rows.filter((row) => isRight(row.longtail) && isRight(row[peer]));
    const [ours, theirs] = (["longtail", peer] as const).map(
      (side) => geometricMean(both.map((row) => row[side][measure])) * (measure === "seconds" ? 1e6 : 1),
    );
    const verdict = target ? against(ours / theirs, target) : [(ours / theirs).toFixed(2), "", ""];
    return [label, both.length, ours.toFixed(1), theirs.toFixed(1), ...verdict];
  };
  printTable([
    ["Geometric means where both are right", "cases", "longtail", "peer", "ratio", "target", ""],
    line("Evaluations against QAWF", "QAWF", "evaluations", 0.35),
    line("Evaluations against Boost, warm", "Boost", "evaluations", 0.35),
    line("Time against QAWF, µs", "QAWF", "seconds", 1.5),
    line("Time against Boost, µs", "Boost", "seconds"),
    line("Evaluations against QAWF*", "QAWF*", "evaluations"),
    line("Time against QAWF*, µs", "QAWF*", "seconds"),
  ]);
}

export function benchPeers(perCase: boolean): void {
  const program = compilePeers();
  const rows = check(program);
  time(program, rows);
  if (perCase) printCases(rows);
  printVerdicts(rows);
  printRatios(rows);
  console.log("QAWF has the same f as the others. QAWF* has f patched to return 0 at an end where it is not finite.");
}
