/** One kernel for the tests of a file, and short ways to talk to it. */
import assert from "node:assert/strict";
import { after, before } from "node:test";
import { type Kernel, startKernel, textOf } from "../../support/kernel.js";
import { runCleanly } from "../../support/notebook.js";

export function session(...args: Parameters<typeof startKernel>) {
  let kernel: Kernel;
  before(async () => void (kernel = await startKernel(...args)));
  after(() => kernel.stop());

  return {
    kernel: () => kernel,

    /** Runs cells that must succeed, and returns what the last one shows. */
    async shown(...cells: string[]) {
      let text = "";
      for (const cell of cells) text = textOf(await runCleanly(kernel, cell));
      return text.trim();
    },

    /** Runs a cell that must fail, and returns what it shows. */
    async failure(cell: string) {
      const { status, outputs } = await kernel.run(cell);
      assert.equal(status, "error", `This cell ran: ${cell}`);
      return textOf(outputs).trim();
    },

    /** Runs a cell that never ends, and interrupts it once it has shown `sign`. */
    async interrupted(cell: string, sign = "started") {
      let sent = false;
      const { status, outputs } = await kernel.run(cell, 120_000, (outputs) => {
        if (!sent && textOf(outputs).includes(sign)) sent = kernel.interrupt();
      });
      assert.equal(status, "error");
      assert.match(textOf(outputs).slice(-100), /interrupted/i);
      return textOf(outputs);
    },
  };
}
