/**
 * `npm test`: sets up, then runs every part but the slow `install`, or only the parts and files that are named.
 *
 *   npm test -- all              `install` too
 *   npm test -- unit notebooks
 *   npm test -- test/unit/tail/tail.test.ts --test-name-pattern=mirror
 *   npm test -- --no-skips       a skipped test counts as a failure
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { setUp } from "../notebooks/kit/lab/setup.js";

const USUAL_PARTS = ["lint", "unit", "notebooks", "release", "browser"];
const PARTS = [...USUAL_PARTS, "install"];

const args = process.argv.slice(2);
const named = args.filter((arg) => !arg.startsWith("-")).flatMap((arg) => (arg === "all" ? PARTS : arg));
const nodeOptions = args.filter((arg) => arg.startsWith("-") && arg !== "--no-skips");
const skipped: string[] = [];

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** The test files that a part, a folder or a file stands for. */
function testFiles(target: string): string[] {
  const path = PARTS.includes(target) ? join("test", target) : target;
  if (!existsSync(path)) fail(`There is no ${path}: name a test file, or one of all, ${PARTS.join(", ")}.`);
  if (path.endsWith(".ts")) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".test.ts"));
  if (names.length === 0) fail(`There are no tests in ${path}.`);
  return names.sort().map((name) => join(path, name));
}

const isUnit = (file: string): boolean => relative("test", file).startsWith(`unit${sep}`);

function succeeds(command: string[]): boolean {
  const { status, signal } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (signal === "SIGINT") process.exit(130);
  return status === 0;
}

function lint(): boolean {
  return succeeds([process.env.npm_execpath ?? fail("Run this as npm test."), "run", "lint"]);
}

function runTests(files: string[]): boolean {
  const folder = mkdtempSync(join(tmpdir(), "longtail-report-"));
  const report = join(folder, "report.tap");
  const passed = succeeds([
    ...["--import", "tsx", "--test", "--test-concurrency=2", ...nodeOptions],
    ...["--test-reporter=spec", "--test-reporter-destination=stdout"],
    ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
    ...files,
  ]);
  const lines = existsSync(report) ? readFileSync(report, "utf8") : "";
  for (const [, name, why] of lines.matchAll(/^ *(?:not )?ok \d+ - (.*) # (?:SKIP|TODO) ?(.*)$/gm)) {
    if (!why.includes("test name does not match")) skipped.push(why ? `${name} (${why})` : name);
  }
  rmSync(folder, { recursive: true });
  return passed;
}

const targets = named.length > 0 ? named : USUAL_PARTS;
const files = targets.map((target) => (target === "lint" ? [] : testFiles(target)));
try {
  if (!files.flat().every(isUnit)) setUp();
} catch (error) {
  fail((error as Error).message);
}

const summary = targets.map((target, index) => {
  console.log(`\n━━ ${target}, on Node ${process.versions.node}`);
  const start = Date.now();
  const passed = target === "lint" ? lint() : runTests(files[index]);
  if (!passed) process.exitCode = 1;
  return `${passed ? "passed" : "FAILED"}  ${target} (${Math.round((Date.now() - start) / 1000)} s)`;
});
if (named.length === 0) summary.push("The install part was not run: `npm test -- all` includes it.");
console.log(["", ...summary, ...skipped.map((name) => `SKIPPED ${name}`)].join("\n"));
if (skipped.length > 0 && args.includes("--no-skips")) fail("No test may be skipped in this run.");
