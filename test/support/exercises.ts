/** The exercises of a notebook, read from its own cells. */
import type { Notebook } from "./notebook.js";

const HEADING = /^### Exercise (\d+\.\d) \((pencil|computer), (warm-up|practice|challenge)\): \S/;

function folded(text: string, summary: string) {
  return new RegExp(`<details>\\s*<summary>${summary}</summary>\\n\\n([^]*?)</details>`).exec(text)?.[1].trim();
}

/** An exercise starts a cell with its heading, and runs up to the next cell that starts with a heading. */
export function exercisesOf({ cells }: Notebook) {
  return cells.flatMap(({ source }, start) => {
    if (!/^#+ Exercise \d/m.test(source)) return [];
    const [, number, kind, level] = HEADING.exec(source) ?? [];
    if (!number)
      throw new Error(`An exercise must start its cell as "### Exercise 2.1 (pencil, warm-up): Title":\n${source}`);
    const end = cells.findIndex((cell, i) => i > start && cell.cell_type === "markdown" && cell.source.startsWith("#"));
    const own = cells.slice(start, end < 0 ? undefined : end);
    const prose = own.map((cell) => (cell.cell_type === "markdown" ? cell.source : "")).join("\n");
    const answer = folded(prose, "Worked answer");
    const answerCode = [...(answer ?? "").matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
    const starter = own.find((cell) => cell.cell_type === "code" && cell.source.includes(`check("${number}"`));
    return [{ number, kind, level, hint: folded(prose, "Hint"), answer, answerCode, starter }];
  });
}
