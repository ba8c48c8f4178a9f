/**
 * Both promises, for notebooks: a reader's copy from release 1 runs on today's code, and its worked answers pass.
 * The outputs may differ. NOTEBOOK=02 in the environment picks out one.
 */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { testWorkedAnswers } from "../notebooks/checks/exercises.js";
import { startKernel } from "../support/kernel.js";
import { execute, notebookNames, readNotebook } from "../support/notebook.js";

const RELEASE = join(import.meta.dirname, "1");
const names = readdirSync(RELEASE).filter((name) => name.endsWith(".ipynb"));
const prefixes = process.env.NOTEBOOK?.split(",") ?? [""];

test("the eleven released notebooks keep their file names", () => {
  assert.equal(names.filter((name) => notebookNames().includes(name)).length, 11);
});

for (const name of names.filter((name) => prefixes.some((prefix) => name.startsWith(prefix)))) {
  test(`${name}, as released, runs cleanly`, async (t) => {
    const kernel = await startKernel();
    t.after(kernel.stop);
    await testWorkedAnswers(t, await execute(readNotebook(join(RELEASE, name)), kernel), kernel);
  });
}
