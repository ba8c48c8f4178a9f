/**
 * All cells share their top-level names, as in Python. tslab runs each cell as a closure, so its functions would keep
 * that cell's `f` after another cell had declared a new one. Our rewriting takes the place of tslab's.
 */
import type TypeScript from "typescript";
import { LAST_VALUE, rewriteCell, type Rewritten } from "./rewrite.js";
import { adjustHost, wrapConverter } from "./tslab.js";

/** tslab's name for the compiled cell. Other files are the reader's own modules. */
const COMPILED_CELL = "outDir/__tslab__.js";

export function shareNames(): void {
  let cell: Rewritten;

  const rewriting =
    (write?: TypeScript.WriteFileCallback): TypeScript.WriteFileCallback =>
    (name, code, ...rest) => {
      if (name === COMPILED_CELL) cell = rewriteCell(code);
      write?.(name, name === COMPILED_CELL ? cell.code : code, ...rest);
    };

  adjustHost((host) => {
    const { afterProgramCreate } = host;
    host.afterProgramCreate = (builder) =>
      afterProgramCreate?.({
        ...builder,
        emit: (file, write, token, typesOnly, transformers) =>
          builder.emit(file, rewriting(write), token, typesOnly, { ...transformers, after: [] }),
      });
  });
  wrapConverter(({ convert }) => ({
    convert(earlier, code) {
      const converted = convert(earlier, code);
      if (converted.output === undefined) return converted;
      // The compiler writes declarations for top-level statements only.
      const declOutput = converted.declOutput + cell.nestedVars.map((name) => `declare var ${name}: any;\n`).join("");
      return { ...converted, declOutput, lastExpressionVar: LAST_VALUE, hasToplevelAwait: cell.awaits };
    },
  }));
}
