/** Opening a notebook in JupyterLab, or running it as it stands, is not editing it. */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { copyNotebooks } from "../../notebooks/kit/lab/notebooks.js";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { skip } from "../support/chromium.js";
import { command, kernelReady, startJupyterLab } from "../support/jupyterlab.js";
import { startKernel } from "../support/kernel.js";
import {
  arithmeticDigest,
  execute,
  type Notebook,
  notebookNames,
  notebookOf,
  readNotebook,
  serialise,
} from "../support/notebook.js";

declare const jupyterapp: { shell: { currentWidget: { sessionContext: { session: { kernel: { info: object } } } } } };

/** Each kind of cell and output that we publish, and each line break that Python knows. */
const TRIAL = notebookOf(
  `import { check, plot, range, slider, table, tex, TODO } from "longtail/notebook";`,
  `// Draws a line\nslider("n", range(1, 3), (n) => plot({ line: (x) => n * x }, { x: { from: 0, to: 1 } }));`,
  `for (const n of range(1, 200)) console.log(n);\ntable({ "𝜋 ≈": 3.14 });\nconsole.log("a\\u2028b");\n({ last: 1 });`,
  'tex`x^2`;\ncheck("2.1", TODO);',
  "",
);
TRIAL.cells[1].metadata = { jupyter: { source_hidden: true } };
TRIAL.cells[2].metadata = { tags: ["round-off"] };
TRIAL.cells.push({ cell_type: "markdown", metadata: {}, source: "# A\fb\u0085c\u2029d\r\ne\n" });

async function madeHere(notebook: Notebook) {
  const kernel = await startKernel();
  return serialise(await execute(notebook, kernel).finally(kernel.stop));
}

/** What the autosave would write, once the kernel has said what its language is. */
async function save(page: Page, file: string) {
  await kernelReady(page);
  await page.evaluate(async () => void (await jupyterapp.shell.currentWidget.sessionContext.session.kernel.info));
  const before = statSync(file).mtimeMs;
  await command(page, "docmanager:save");
  assert.ok(statSync(file).mtimeMs > before, "it was not saved");
  return readFileSync(file, "utf8");
}

/** Names the first line that differs: a whole diff would be pages of base64. */
function assertSame(saved: string, expected: string, when: string) {
  const [ours, theirs] = [expected.split("\n"), saved.split("\n")];
  const line = ours.findIndex((text, i) => text !== theirs[i]);
  assert.ok(
    saved === expected,
    `${when}, line ${line + 1}:\n${ours[line]?.slice(0, 200)}\n${theirs[line]?.slice(0, 200)}`,
  );
}

test("saved from JupyterLab", { skip }, async (t) => {
  const lab = await startJupyterLab();
  t.after(lab.stop);

  async function withOpen(name: string, text: string, action: (page: Page, file: string) => Promise<void>) {
    writeFileSync(join(lab.folder, name), text);
    const page = await lab.open(name);
    await action(page, join(lab.folder, name)).finally(() =>
      command(page, "notebook:shutdown-kernel").finally(() => page.close()),
    );
  }

  const assertUnchanged = (name: string, text: string) =>
    withOpen(name, text, async (page, file) => {
      assertSame(await save(page, file), text, "After opening");
      const accept = page.locator(".jp-Dialog .jp-mod-accept");
      await Promise.all([command(page, "notebook:restart-run-all"), accept.click()]);
      assert.equal(await page.locator(".longtail-still").count(), 0, "it was not run");
      assertSame(await save(page, file), text, "After Restart and Run All");
    });

  await t.test("a notebook with every kind of cell is the same to the byte, opened or run", async () => {
    await assertUnchanged("trial.ipynb", await madeHere(TRIAL));
  });

  for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
    await t.test(`${name} is the same to the byte, opened or run`, async () => {
      const notebook = readNotebook(join(NOTEBOOKS, name));
      const isFromThisNode = notebook.metadata.longtail?.arithmetic === arithmeticDigest();
      await assertUnchanged(
        name,
        isFromThisNode ? readFileSync(join(NOTEBOOKS, name), "utf8") : await madeHere(notebook),
      );
    });
  }

  await t.test("a copy from the first release, which opening does change, is still renewed", async () => {
    const [name] = notebookNames();
    const notebook = readNotebook(join(NOTEBOOKS, name));
    notebook.cells[0].source = "# The first edition";
    notebook.metadata.language_info = { ...notebook.metadata.language_info, version: undefined };
    const first = serialise(notebook);
    const record = { [name]: createHash("sha256").update(first).digest("hex") };
    writeFileSync(join(lab.folder, ".longtail-notebooks.json"), JSON.stringify(record));
    await withOpen(name, first, async (page, file) => assert.notEqual(await save(page, file), first));
    assert.equal(copyNotebooks(lab.folder).get(name), "updated");
  });
});
