/**
 * A heuristic in src/quadrature ends its comment with "Needed for:" and the names of one or more integrals, which
 * semicolons separate. Each is a case in test/cases/thresholds.json that fails when the heuristic is switched off.
 */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { distribution, integrate, type IntegrateOptions, type Result } from "../../../src/index.js";
import { assertCovers, assertRight } from "../../support/results.js";
import { compile } from "../../support/tables.js";

interface Case {
  name: string;
  f: string;
  options: Partial<IntegrateOptions>;
  /** If set, f is a characteristic function, and the integral is its law's distribution function here. */
  cdfAt?: number;
  /** A closed form, or its value from mpmath. Left out when the integral does not exist. */
  exact?: string;
  /** Set if the result must be flagged. Its error must still cover `exact`. */
  cause?: Result["cause"];
  /** For a heuristic that chooses the advice: words that the reason must hold. */
  says?: string;
  /** For a heuristic that saves work: the most evaluations, between the cost with it and the cost without. */
  within?: number;
}

const CASES: Case[] = JSON.parse(readFileSync(new URL("../../cases/thresholds.json", import.meta.url), "utf8"));

for (const { name, f, options, cdfAt, exact, cause, says, within } of CASES) {
  const outcome = cause ? `flagged as "${cause}"` : "right";
  test(`${name}: ${outcome}${within ? `, within ${within} evaluations` : ""}`, () => {
    const result =
      cdfAt === undefined
        ? integrate(compile(f), options as IntegrateOptions)
        : distribution(compile(f), options).cdf(cdfAt);
    const story = JSON.stringify(result);
    assert.equal(result.cause, cause, story);
    if (says) assert.ok(result.reason?.includes(says), story);
    assert.ok(result.evaluations <= (within ?? Infinity), story);
    if (exact === undefined) return assert.ok(Number.isNaN(result.value), story);
    const truth = compile(exact)(0);
    const { relTol = 1e-10, absTol = 0 } = options;
    if (cause) assertCovers(result, truth, 0);
    else assertRight(result, truth, Math.max(relTol, absTol / Math.abs(truth)));
  });
}

/** The integrals that the comments in src/quadrature name. */
function namedInSource(): string[] {
  const folder = new URL("../../../src/quadrature/", import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(new URL(file, folder), "utf8").replace(/\s*\n\s*(\*|\/\/) /g, " "))
    .flatMap((text) => [...text.matchAll(/Needed for: (.*?)\.?(?: \*\/)?$/gm)])
    .flatMap(([, names]) => names.split("; "));
}

test("every integral that a heuristic names is a case", () => {
  const missing = namedInSource().filter((named) => !CASES.some(({ name }) => name === named));
  assert.deepEqual(missing, []);
});

test("every case is named by a heuristic, and no two share a name", () => {
  const [named, names] = [namedInSource(), CASES.map(({ name }) => name)];
  const unused = names.filter((name) => !named.includes(name));
  assert.deepEqual(unused, []);
  assert.equal(new Set(names).size, names.length);
});
