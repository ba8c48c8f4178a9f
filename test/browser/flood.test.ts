/** A cell that prints for ever does not bury JupyterLab, which draws all of a cell's text again for each message. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { skip } from "../support/chromium.js";
import { command, kernelReady, startJupyterLab } from "../support/jupyterlab.js";
import { notebookOf, serialise } from "../support/notebook.js";

interface Message {
  content: { text?: string };
}
interface Kernel {
  iopubMessage: { connect(listen: (sender: unknown, message: Message) => void): void };
}
declare const jupyterapp: { shell: { currentWidget: { sessionContext: { session: { kernel: Kernel } } } } };

const FLOODS = {
  "a line": "for (let i = 0; ; i++) console.log(`line ${i} of a long output`);",
  "fifty lines": 'for (;;) console.log("one of fifty\\n".repeat(50).trim());',
};

test("printing for ever in JupyterLab", { skip }, async (t) => {
  const lab = await startJupyterLab();
  t.after(lab.stop);

  for (const [name, cell] of Object.entries(FLOODS)) {
    await t.test(`${name} at a time is drawn few times over, and Interrupt ends it`, async () => {
      writeFileSync(join(lab.folder, `${name}.ipynb`), serialise(notebookOf(cell)));
      const page = await lab.open(`${name}.ipynb`);
      await kernelReady(page);
      const texts = await page.evaluateHandle(() => {
        const texts: string[] = [];
        const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
        kernel.iopubMessage.connect((_, { content }) => content.text && texts.push(content.text));
        return texts;
      });
      const stderr = page.locator('[data-mime-type="application/vnd.jupyter.stderr"]');
      const interrupt = async () => {
        await stderr.filter({ hasText: "cut off at 25,000 lines" }).waitFor();
        await command(page, "notebook:interrupt-kernel");
        await stderr.filter({ hasText: "interrupted" }).waitFor();
      };
      await Promise.all([command(page, "notebook:run-cell"), interrupt()]);

      let [lines, drawn] = [0, 0];
      for (const text of await texts.jsonValue()) drawn += lines += text.split("\n").length - 1;
      assert.ok(lines > 25_000 && drawn < 30 * lines, `${lines} lines took the drawing of ${drawn}`);
      await page.close();
    });
  }
});
