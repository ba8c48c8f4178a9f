/** The exercises: their form, their worked answers, and what the checks say to the usual slips. */
import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { EXERCISES } from "../../../notebooks/kit/exercises/index.js";
import { exercisesOf } from "../../support/exercises.js";
import { type Kernel, textOf } from "../../support/kernel.js";
import { htmlOf, type Notebook, runCleanly } from "../../support/notebook.js";
import type { Mistake } from "../claims/types.js";

/** How many exercises each notebook had in release 1. Those numbers stay taken, even if an exercise moves or goes. */
const RELEASED = [0, 4, 5, 5, 5, 4, 4, 5, 5, 4];

const placeOf = (number: string) => Number(number.split(".")[1]);

export async function testExerciseForm(t: TestContext, chapter: number, notebook: Notebook, mistakes: Mistake[]) {
  const exercises = exercisesOf(notebook);
  const numbers = exercises.map(({ number }) => number);
  const checked = exercises.filter(({ starter }) => starter).map(({ number }) => number);
  const isRetired = (number: string) => placeOf(number) <= (RELEASED[chapter] ?? 0) && !numbers.includes(number);

  await t.test("has a slider, and three to five exercises from a warm-up to a challenge", () => {
    assert.ok(
      htmlOf(notebook).some((html) => /class="longtail-slider[^]*<img /.test(html)),
      "No figure has a slider",
    );
    assert.ok(exercises.length >= 3 && exercises.length <= 5, `It has ${exercises.length} exercises`);
    assert.deepEqual([exercises[0].level, exercises.at(-1)?.level], ["warm-up", "challenge"]);
  });
  await t.test("numbers its exercises in order, and has a check and a mistake for each starter cell", () => {
    const all = Array.from({ length: Math.max(...numbers.map(placeOf)) }, (_, i) => `${chapter}.${i + 1}`);
    const current = (list: string[]) => list.filter((number) => !isRetired(number)).sort();
    assert.deepEqual(numbers, current(all));
    assert.deepEqual(current(Object.keys(EXERCISES).filter((number) => number.startsWith(`${chapter}.`))), checked);
    assert.deepEqual(current([...new Set(mistakes.map(({ exercise }) => exercise))]), checked);
  });
  for (const { number, kind, hint, answer, starter } of exercises) {
    await t.test(`exercise ${number} has a folded hint and a folded worked answer`, () => {
      assert.ok(hint && answer);
      assert.ok(starter || kind === "pencil", "A computer exercise needs a starter cell that calls check");
    });
  }
  for (const { exercise, answer, reply } of mistakes) {
    await t.test(`check ${exercise} meets a slip with ${reply}`, () => {
      const { status, message } = EXERCISES[exercise](answer);
      assert.equal(status, "wrong");
      assert.match(message, reply);
    });
  }
}

/** Runs each worked answer on a kernel that has run the notebook. */
export async function testWorkedAnswers(t: TestContext, notebook: Notebook, kernel: Kernel) {
  for (const { number, answerCode, starter } of exercisesOf(notebook)) {
    if (!starter && answerCode.length === 0) continue;
    await t.test(`exercise ${number} starts untried, and passes its worked answer`, async () => {
      let said = "";
      for (const code of answerCode) said += textOf(await runCleanly(kernel, code));
      if (!starter) return;
      assert.match(textOf(starter.outputs ?? []), /^○ Not tried yet/m);
      assert.ok(
        answerCode.some((code) => code.includes(`check("${number}"`)),
        "The worked answer must call check",
      );
      assert.match(said, /^✓ Right/m);
      assert.doesNotMatch(said, /^[✗○] Not/m);
    });
  }
}
