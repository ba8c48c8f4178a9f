/** `integrate` is right or says that it is not: on the case file, and on families with closed forms. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { integrate } from "../../../src/index.js";
import { divergent, hard, type Problem, solvable } from "../../support/families.js";
import { allowedError, INTEGRALS, toJavaScript, TOLERANCES } from "../../support/integrals.js";
import { seeded } from "../../support/random.js";
import { trial } from "../../support/trial.js";

for (const row of INTEGRALS) {
  const { f, weight, omega, from, to, expect, exact } = row;
  test(`∫ ${f} · ${weight}(${omega}x) from ${from} to ${to} gives a ${expect}`, () => {
    const result = integrate(toJavaScript(f), { weight, omega, from, to, ...TOLERANCES });
    if (expect === "flag") {
      assert.equal(result.converged, false);
      assert.ok(Number.isNaN(result.value));
      assert.match(result.reason ?? "", /does not (seem to )?exist/);
      return;
    }
    const miss = Math.abs(result.value - exact);
    assert.ok(miss <= result.error, `off by ${miss}, but claims ${result.error}`);
    if (expect === "value") assert.ok(result.converged, result.reason);
    if (result.converged) assert.ok(miss <= allowedError(row));
  });
}

/** `TRIALS=5000 npm test -- test/unit/quadrature/integrate-cases.test.ts` looks harder. */
const TRIALS = Number(process.env.TRIALS ?? 200);

function* trials(make: (r: ReturnType<typeof seeded>) => Problem, count: number) {
  for (let seed = 0; seed < count; seed++) {
    const r = seeded(7919 * seed);
    yield trial(make(r), r);
  }
}

function assertHonest({ result, calls, miss, relTol, story }: ReturnType<typeof trial>) {
  assert.equal(result.evaluations, calls, story);
  assert.ok(calls <= 100_000, story);
  if (result.converged) assert.ok(miss <= result.error && result.error <= relTol * Math.abs(result.value), story);
  else assert.ok(result.reason && result.cause, story);
}

/** Where many members cancel to nearly or exactly 0, fewer can meet a relative tolerance. Other families reach 95%. */
const LEAST_SHARE: Record<string, number> = {
  "exponentials of any size and width, at any frequency": 0.9,
  "algebraic ends": 0.75,
  "narrow bumps beyond reach, named in points": 0.85,
  "triangles, some far beyond reach": 0.85,
  "amplitudes that oscillate at another frequency": 0.8,
};

for (const [name, make] of Object.entries(solvable)) {
  test(`${name}: converged and right, or else barred by round-off with an error that covers the truth`, () => {
    let converged = 0;
    for (const outcome of trials(make, TRIALS)) {
      assertHonest(outcome);
      const { result, miss, story } = outcome;
      if (result.converged) converged++;
      else assert.ok(miss <= result.error && /absTol/.test(result.reason ?? ""), story);
    }
    assert.ok(converged >= (LEAST_SHARE[name] ?? 0.95) * TRIALS, `only ${converged} converged`);
  });
}

/** Those that may spend the whole budget get fewer trials. */
const FEW = Math.ceil(TRIALS / 8);

/** The share of each hard family that must converge. Near the weight's frequency, the beat is often too slow to follow. */
const HARD_SHARE: Record<string, number> = { "amplitudes that oscillate near the weight's frequency": 0.4 };

for (const [name, make] of Object.entries(hard)) {
  test(`${name}: mostly right, and otherwise flagged with an error that covers the truth`, () => {
    const outcomes = [...trials(make, FEW)];
    for (const outcome of outcomes) {
      assertHonest(outcome);
      assert.ok(!(outcome.miss > outcome.result.error) && outcome.result.cause !== "diverges", outcome.story);
    }
    const converged = outcomes.filter(({ result }) => result.converged).length;
    assert.ok(converged >= (HARD_SHARE[name] ?? 0.85) * FEW, `only ${converged} converged`);
  });
}

for (const [name, make] of Object.entries(divergent)) {
  test(`${name}: never converged`, () => {
    for (const outcome of trials(make, name === "resonance" ? FEW : TRIALS / 2)) {
      assertHonest(outcome);
      assert.equal(outcome.result.converged, false, outcome.story);
    }
  });
}
