/** What the sections share: a clock, a table, and a way to run other programs. */
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Each side is timed this often, turn and turn about, and keeps its best: other work on the machine only adds time. */
export const ROUNDS = 10;

/** A path relative to this folder. */
export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Where compiled peers and the Python environment go. Git ignores it. */
export function workFolder(): string {
  const folder = here("../../.longtail/bench");
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A section cannot run on this machine. The message says what to install. */
export class MissingTool extends Error {}

/** Runs a program and returns what it printed. If it fails, `advice` is all that the user needs to see. */
export function run(
  command: string,
  args: string[],
  options: { advice?: string; input?: string; env?: NodeJS.ProcessEnv } = {},
) {
  const { advice, ...rest } = options;
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", timeout: 600_000, ...rest });
  if (status === 0) return stdout;
  if (advice) throw new MissingTool(advice);
  throw new Error(`${command} failed: ${error?.message ?? stderr}`);
}

/** Repeats `task` for at least `seconds`, and returns the seconds that one call took. peers.cpp times in the same way. */
export function secondsPerCall(task: () => unknown, seconds: number): number {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    task();
    const elapsed = (performance.now() - start) / 1000;
    if (elapsed >= seconds) return elapsed / calls;
  }
}

export const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** A measured ratio, its target, and whether it is met. */
export const against = (ratio: number, target: number) => [
  ratio.toFixed(2),
  `≤ ${target}`,
  ratio <= target ? "met" : "MISSED",
];

/** Prints rows under a heading, the first column to the left and the others to the right. */
export function printTable(rows: (string | number)[][]): void {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  for (const row of cells)
    console.log(
      row
        .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
        .join("  ")
        .trimEnd(),
    );
  console.log();
}
