/** No notebook leans on our repairs to tslab. NOTEBOOK=02 in the environment picks out one. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { startKernel, STOCK_KERNEL } from "../support/kernel.js";
import { execute, notebookNames, readNotebook } from "../support/notebook.js";
import { staleness } from "../support/stale.js";

for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
  test(`${name} gives its committed outputs on a stock tslab`, async (t) => {
    const kernel = await startKernel(STOCK_KERNEL);
    t.after(kernel.stop);
    const committed = readNotebook(join(NOTEBOOKS, name));
    assert.ifError(staleness(committed, await execute(committed, kernel)));
  });
}
