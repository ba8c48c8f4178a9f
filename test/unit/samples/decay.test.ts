import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decayFile } from "../../support/decay.js";

test("the data file of notebook 11 is the simulation that it says it is", () => {
  assert.equal(readFileSync(new URL("../../../notebooks/data/decay.csv", import.meta.url), "utf8"), decayFile());
});
