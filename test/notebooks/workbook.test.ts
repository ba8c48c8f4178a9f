/** Every published notebook, run once in a fresh kernel. NOTEBOOK=02 in the environment picks out one. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { EXERCISES } from "../../notebooks/kit/exercises/index.js";
import { exercisesOf } from "../support/exercises.js";
import { type Kernel, startKernel, textOf } from "../support/kernel.js";
import {
  codeCells,
  execute,
  type Notebook,
  notebookNames,
  readNotebook,
  runCleanly,
  serialise,
} from "../support/notebook.js";
import { borrowedShorthands } from "../support/shorthands.js";
import { staleness } from "../support/stale.js";
import type { Claim, Mistake } from "./claims/types.js";

const proseOf = ({ cells }: Notebook) =>
  cells.map((cell) => (cell.cell_type === "markdown" ? cell.source : "")).join("\n");
const htmlOf = (notebook: Notebook) =>
  codeCells(notebook).flatMap(({ outputs = [] }) =>
    outputs.map((output) => ("data" in output && output.data["text/html"]) || ""),
  );

async function claimsOf(name: string): Promise<{ claims?: Claim[]; mistakes?: Mistake[] }> {
  const file = new URL(`claims/${name.slice(0, 2)}.ts`, import.meta.url);
  return existsSync(file) ? import(file.href) : {};
}

async function testFile(t: TestContext, name: string, notebook: Notebook) {
  const text = readFileSync(join(NOTEBOOKS, name), "utf8");
  await t.test("is under 1 MB, and laid out as `npm run refresh` writes it", () => {
    assert.ok(Buffer.byteLength(text) < 1e6, `It has ${Buffer.byteLength(text)} bytes`);
    assert.ok(text === serialise(notebook), "Run `npm run refresh`");
  });
  await t.test("holds no path of any machine", () => {
    const withoutPictures = text.replace(/;base64,[\w+/=]+/g, "");
    for (const path of [PACKAGE_ROOT, `${homedir()}/`, `${tmpdir()}/`, "/home/", "/Users/", "file://"]) {
      assert.ok(!withoutPictures.includes(path), path);
    }
  });
  await t.test("writes { N: N } for a variable of an earlier cell, since a stock tslab kernel fails on { N }", () => {
    assert.deepEqual(
      codeCells(notebook).flatMap(({ source }) => borrowedShorthands(source)),
      [],
    );
  });
  await t.test("gives every picture alt text of its own", () => {
    for (const [image] of htmlOf(notebook)
      .join("")
      .replace(/<script>[^]*?<\/script>/g, "")
      .matchAll(/<img [^>]*>/g)) {
      assert.match(image.slice(0, image.indexOf(" src=")), /alt="(?!Plot of )[^"]{20}/);
    }
    assert.doesNotMatch(proseOf(notebook), /!\[\]/);
  });
  await t.test("links only to notebooks and headings that exist", () => {
    const prose = proseOf(notebook).replace(/```[^]*?```|`[^`]*`|\$\$[^]*?\$\$|\$[^$]*\$/g, "");
    for (const [, file, heading] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const path = join(NOTEBOOKS, file || name);
      assert.ok(existsSync(path) && !file.startsWith(".."), `${file} is not among the notebooks`);
      if (!heading) continue;
      const headings = [...proseOf(readNotebook(path)).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
        text.replaceAll(" ", "-"),
      );
      assert.ok(headings.includes(decodeURIComponent(heading)), `${file} has no heading ${heading}`);
    }
  });
}

async function testClaims(t: TestContext, notebook: Notebook, claims: Claim[], kernel: Kernel) {
  const oneLine = (text: string) => text.replace(/\s+/g, " ");
  for (const { says, holds } of claims) {
    await t.test(`is right to say "${says}"`, async () => {
      assert.ok(oneLine(proseOf(notebook)).includes(oneLine(says)), "The prose does not say so");
      const code = `{
        const kit: typeof import("longtail/notebook") = require("longtail/notebook");
        const near = (value: number, target: number, relTol: number) => {
          if (Math.abs(value - target) <= relTol * Math.abs(target)) return true;
          console.log(value, "is not near", target);
          return false;
        };
        console.log(${holds});
      }`;
      assert.match(textOf(await runCleanly(kernel, code)), /(^|\n)true\n$/);
    });
  }
}

async function testExercises(t: TestContext, chapter: number, notebook: Notebook, mistakes: Mistake[], kernel: Kernel) {
  const exercises = exercisesOf(notebook);
  const checked = exercises.filter(({ starter }) => starter).map(({ number }) => number);
  await t.test("has a slider, and three to five exercises from a warm-up to a challenge", () => {
    assert.ok(
      htmlOf(notebook).some((html) => /class="longtail-slider[^]*<img /.test(html)),
      "No figure has a slider",
    );
    assert.ok(exercises.length >= 3 && exercises.length <= 5, `It has ${exercises.length} exercises`);
    assert.deepEqual(
      exercises.map(({ number }) => number),
      exercises.map((_, i) => `${chapter}.${i + 1}`),
    );
    assert.deepEqual([exercises[0].level, exercises.at(-1)?.level], ["warm-up", "challenge"]);
    assert.deepEqual(
      Object.keys(EXERCISES).filter((number) => number.startsWith(`${chapter}.`)),
      checked,
    );
    assert.deepEqual(
      [...new Set(mistakes.map(({ exercise }) => exercise))].sort(),
      checked,
      "Each check needs a mistake",
    );
  });

  for (const { number, kind, hint, answer, answerCode, starter } of exercises) {
    await t.test(`exercise ${number} has a folded hint and a folded worked answer`, () => {
      assert.ok(hint && answer);
      assert.ok(starter || kind === "pencil", "A computer exercise needs a starter cell that calls check");
    });
    if (!starter && answerCode.length === 0) continue;
    await t.test(`exercise ${number} starts untried, passes its published answer and fails wrong ones`, async () => {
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
      for (const mistake of mistakes.filter(({ exercise }) => exercise === number)) {
        const reply = textOf(await runCleanly(kernel, `check("${number}", ${mistake.answer})`));
        assert.match(reply, /^✗ Not yet/);
        assert.match(reply, mistake.reply);
      }
    });
  }
}

for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
  test(name, async (t) => {
    const committed = readNotebook(join(NOTEBOOKS, name));
    const { claims = [], mistakes = [] } = await claimsOf(name);
    await testFile(t, name, committed);

    const kernel = await startKernel();
    t.after(kernel.stop);
    const fresh = await execute(committed, kernel);
    await t.test("runs cleanly from top to bottom, and gives the outputs that are committed", () => {
      const reason = staleness(committed, fresh);
      assert.ok(!reason, `${reason}\nRun \`npm run refresh -- ${name.slice(0, 2)}\`.`);
    });
    await testClaims(t, fresh, claims, kernel);
    const chapter = Number(name.slice(0, 2));
    if (chapter >= 1 && chapter <= 9) await testExercises(t, chapter, fresh, mistakes, kernel);
  });
}
