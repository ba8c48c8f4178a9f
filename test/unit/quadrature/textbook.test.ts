/** The integrals that a learner copies from a textbook: resonance, chirps, overflow and lost digits. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { integrate } from "../../../src/index.js";
import { toJavaScript } from "../../support/integrals.js";
import { seeded } from "../../support/random.js";
import { assertCovers } from "../../support/results.js";
import { ENTRIES, instance } from "../../support/tables.js";

for (const row of JSON.parse(readFileSync(new URL("../../cases/textbook.json", import.meta.url), "utf8"))) {
  const { kind, f, weight, omega, from, to, options, exact, expect, within = Infinity } = row;
  test(`${kind}: ∫ ${f} · ${weight}(${omega}x) from ${from} to ${to} gives a ${expect}`, () => {
    const result = integrate(toJavaScript(f), { weight, omega, from, to: Number(to), ...options });
    const story = JSON.stringify(result);
    assert.ok(result.evaluations <= within, story);
    if (expect === "flag") return assert.deepEqual([result.converged, result.value], [false, NaN], story);
    assertCovers(result, exact, 1e-15 * Math.abs(exact), story);
    if (expect === "value") assert.ok(result.converged && Math.abs(result.value / exact - 1) <= 1e-10, story);
  });
}

/** Ten times as many with `TRIALS=2000`. */
const TRIALS = Math.ceil(Number(process.env.TRIALS ?? 200) / 25);

/** The closed forms lose a digit or so, among terms of size 1. */
const slackOf = (exact: number) => 4e-15 * Math.max(1, Math.abs(exact));

for (const [index, entry] of ENTRIES.entries()) {
  const { kind, f, weight, from = 0, to = "∞", expect = entry.exact ? "value" : "diverges", within = 10_000 } = entry;
  test(`${kind}: ∫ ${f} · ${weight} from ${from} to ${to} gives ${expect}`, () => {
    const costs: number[] = [];
    for (let seed = 0; seed < (expect === "honesty" ? 2 : TRIALS); seed++) {
      const { f, options, exact, parameters } = instance(entry, seeded(7919 * seed + 104729 * index));
      if (kind === "beats" && Math.abs(parameters.a / parameters.w - 1) < 0.02) continue; // all but resonance
      const result = integrate(f, options);
      const story = `${JSON.stringify(parameters)} gave ${JSON.stringify(result)}, not ${exact}`;
      costs.push(result.evaluations);
      if (!entry.exact) {
        assert.deepEqual([result.converged, result.error], [false, Infinity], story);
        if (expect === "diverges") assert.deepEqual([result.cause, result.value], ["diverges", NaN], story);
        continue;
      }
      assertCovers(result, exact, slackOf(exact), story);
      // An answer that is tiny or 0 cannot have ten digits, but has ten decimal places.
      if (expect === "value") assert.ok(result.converged || result.error <= 1e-10, story);
      if (expect === "six digits") assert.ok(result.error <= 1e-6 * Math.max(1, Math.abs(exact)), story);
    }
    const median = costs.sort((a, b) => a - b)[costs.length >> 1];
    if (expect !== "honesty") assert.ok(median <= within, `${costs}`);
  });
}
