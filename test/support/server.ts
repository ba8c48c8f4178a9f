/** Using a Jupyter server from outside, by the address that it printed. */
import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { command, kernelReady } from "./jupyterlab.js";
import { textOf } from "./kernel.js";
import { codeCells, notebookOf, readNotebook, serialise } from "./notebook.js";
import { type Job, newFolder, run, until } from "./terminal.js";

/** Arguments for a server on any free port, which a test can drive. */
export const FOR_TESTS = ["--no-browser", "--port=0", "--LabApp.expose_app_in_browser=True"];

export async function connect(job: Job) {
  const [address] = await job.says(/http:\/\/\S+token=\w+(?=\s)/);
  const url = new URL(address);
  const headers = { authorization: `token ${url.searchParams.get("token")}` };
  async function request(path: string, body?: object) {
    const response = await fetch(`${url.origin}/${path}`, {
      headers,
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    assert.ok(response.ok, `${path}: ${response.status}\n${job.output}`);
    return response;
  }
  await until("the server", async () => job.ended || (await fetch(`${url.origin}/api`).catch(() => false)));
  return { url, request };
}

/** Run All and Save in the open notebook, which must be on our kernel with no dialog in the way. */
export async function runAllAndSave(page: Page) {
  page.setDefaultTimeout(120_000);
  await page.waitForSelector(".jp-Notebook .jp-Cell");
  await kernelReady(page);
  assert.equal(await page.locator(".jp-Dialog").count(), 0);
  assert.equal(await page.locator(".jp-Toolbar-kernelName:visible").innerText(), "TypeScript (longtail)");
  await command(page, "notebook:clear-all-cell-outputs");
  await command(page, "notebook:run-all-cells");
  await command(page, "docmanager:save");
}

/** Asserts that the saved notebook was run to its end without complaint, and shows a figure. */
export function assertRan(file: string) {
  const cells = codeCells(readNotebook(file)).filter((cell) => cell.source.trim() !== "");
  const outputs = cells.flatMap((cell) => cell.outputs ?? []);
  assert.deepEqual(
    outputs.filter((output) => "name" in output && output.name === "stderr"),
    [],
  );
  assert.deepEqual(
    cells.map((cell) => cell.execution_count),
    cells.map((_, i) => i + 1),
  );
  assert.ok(outputs.some((output) => "data" in output && output.data["text/html"]?.includes("<img")));
}

/** What one cell prints as a new notebook in `folder`, on the kernel `longtail` of the Jupyter that `python` belongs to. */
export async function runCell(python: string, folder: string, code: string, env: NodeJS.ProcessEnv = {}) {
  const file = join(folder, "new.ipynb");
  writeFileSync(file, serialise(notebookOf(code)));
  const state = newFolder("jupyter");
  const execute = [python, "-m", "nbconvert", "--execute", "--inplace", "--allow-errors", file];
  await run(execute, folder, {
    JUPYTER_CONFIG_DIR: state,
    JUPYTER_DATA_DIR: state,
    JUPYTER_RUNTIME_DIR: state,
    ...env,
  });
  const { outputs = [] } = readNotebook(file).cells[0];
  rmSync(file);
  return textOf(outputs).trim();
}

/** A cell that prints 0.5, if the library, its types and Node's types are all found. */
export const PROBE = `import { formula, onePoint } from "longtail/notebook";
const f = formula("1/x");
console.log((onePoint(f, 2) * Math.PI).toFixed(1));`;
