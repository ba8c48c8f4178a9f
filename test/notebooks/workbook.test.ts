/**
 * Every published notebook. In the environment, NOTEBOOK=02 picks out one, and CHECKS=claims,limits some of the checks.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { runCells } from "../support/cells.js";
import { startKernel } from "../support/kernel.js";
import { execute, type Notebook, notebookNames, readNotebook, shortName } from "../support/notebook.js";
import { staleness } from "../support/stale.js";
import { claimsFileOf, testClaims } from "./checks/claims.js";
import { testEdits } from "./checks/edits.js";
import { testExerciseForm, testWorkedAnswers } from "./checks/exercises.js";
import { testFile } from "./checks/file.js";
import { testLimits } from "./checks/limits.js";

const CHECKS = ["file", "limits", "claims", "edits", "kernel"];
const WITHOUT_EXERCISES = ["00", "10", "scratch"];

const wanted = process.env.CHECKS?.split(",") ?? CHECKS;
for (const check of wanted) assert.ok(CHECKS.includes(check), `CHECKS may name ${CHECKS.join(", ")}, but not ${check}`);

async function testOnKernel(t: TestContext, name: string, committed: Notebook) {
  const kernel = await startKernel();
  try {
    const fresh = await execute(committed, kernel);
    await t.test("runs cleanly from top to bottom, and gives the outputs that are committed", () => {
      const reason = staleness(committed, fresh);
      assert.ok(!reason, `${reason}\nRun \`npm run refresh -- ${shortName(name)}\`.`);
    });
    await testWorkedAnswers(t, fresh, kernel);
  } finally {
    await kernel.stop();
  }
}

for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
  test(name, async (t) => {
    const notebook = readNotebook(join(NOTEBOOKS, name));
    const { claims, mistakes, edits = [] } = await claimsFileOf(name);
    if (wanted.includes("file")) await testFile(t, name, notebook);
    if (wanted.includes("limits")) await testLimits(t, notebook);
    if (wanted.includes("claims")) {
      const { variables } = runCells(notebook);
      await testClaims(t, notebook, claims?.(variables) ?? []);
      if (!WITHOUT_EXERCISES.includes(shortName(name))) {
        await testExerciseForm(t, Number(shortName(name)), notebook, mistakes?.(variables) ?? []);
      }
    }
    if (wanted.includes("edits")) await testEdits(t, notebook, edits);
    if (wanted.includes("kernel")) await testOnKernel(t, name, notebook);
  });
}
