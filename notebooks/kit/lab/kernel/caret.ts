/** `2 ^ 3` is 1. A cell with a `^` runs as written, and gets a note. */
import { say } from "./output.js";
import { nodesOf, parse, ts, wrapExecutor } from "./tslab.js";

/** The line of the first `^` that is an operator, and not part of a string, a comment or a regular expression. */
function lineOfCaret(code: string): number | undefined {
  if (!code.includes("^")) return undefined;
  const cell = parse(code);
  const { CaretToken, CaretEqualsToken } = ts.SyntaxKind;
  const caret = nodesOf(cell).find(({ kind }) => kind === CaretToken || kind === CaretEqualsToken);
  return caret && cell.getLineAndCharacterOfPosition(caret.getStart()).line + 1;
}

export function noteCarets(): void {
  wrapExecutor((create) => (...args) => {
    const executor = create(...args);
    async function execute(code: string): Promise<boolean> {
      const succeeded = await executor.execute(code);
      const line = lineOfCaret(code);
      if (line) say("stdout", `Note: the ^ in line ${line} works on binary digits. A power is **, as in x ** 2.`);
      return succeeded;
    }
    return { ...executor, execute };
  });
}
