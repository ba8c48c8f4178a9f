/** Running a cell: compile it, load what it needs, run it, and keep the names that it set, even if it then throws. */
import { setImmediate as nextTurn } from "node:timers/promises";
import type { ConvertResult, Converter } from "tslab/dist/converter.js";
import { partWay } from "./declarations.js";
import { type Run, startRun } from "./namespace.js";
import { forgetHalfLoaded, loadPackagesFor } from "./packages.js";
import { tslab, wrapExecutor } from "./tslab.js";

/** What runs in place of a cell that was interrupted before it began. */
const INTERRUPTED = 'throw new Error("The cell was interrupted before it began");';

export function runCells(): void {
  wrapExecutor((create) => (folder, converters, console) => {
    const { convert, complete, inspect } = converters.node;
    let declared = "";
    let compiled: ConvertResult;
    let run: Run | undefined;

    // tslab's own record of the declarations, its first argument here, leaves out a cell that threw.
    const node: Converter = {
      ...converters.node,
      convert: () => compiled,
      complete: (_record, code, position) => complete(declared, code, position),
      inspect: (_record, code, position) => inspect(declared, code, position),
    };
    const executor = create(folder, Object.create(converters, { node: { value: node } }), console);

    async function execute(code: string): Promise<boolean> {
      // tslab only stores a cell that is marked as a module, or as code for the browser.
      const { module, mode } = tslab.metadata.getCodeMetadata(code);
      if (module || mode === "browser") return executor.execute(code);

      run = startRun();
      compiled = convert(declared, code);
      const { output, sideOutputs = [], declOutput } = compiled;
      if (output === undefined) return executor.execute(code);

      loadPackagesFor([output, ...sideOutputs.map(({ data }) => data)].join("\n"));
      // A signal that came meanwhile is heard between the first turn of the event loop and the second.
      await nextTurn().then(nextTurn);
      if (run.isInterrupted) compiled = { ...compiled, output: INTERRUPTED };

      const succeeded = await executor.execute(code);
      if (!succeeded) forgetHalfLoaded();
      if (succeeded) declared = declOutput ?? "";
      else if (run.unset) declared = partWay(declared, declOutput ?? "", run.unset);
      return succeeded;
    }

    function interrupt(): void {
      if (run) run.isInterrupted = true;
      executor.interrupt();
    }
    return { ...executor, execute, interrupt };
  });
}
