import { describe } from "../../../src/arguments.js";
import type { Estimate, Result } from "../../../src/types.js";
import { formatTex } from "./digits.js";
import { isEstimate, isResult } from "./options.js";
import { show } from "./output.js";

/** Text as TeX that prints it. Characters that mean something to TeX go by their code numbers. */
function textTex(text: string): string {
  return text.replace(/([\\{}$&#%_^~`'"])|[^\\{}$&#%_^~`'"]+/g, (run, special) =>
    special ? `\\unicode{${run.charCodeAt(0)}}` : `\\text{${run}}`,
  );
}

function toTex(value: unknown): string {
  if (typeof value === "number") return formatTex(value);
  if (typeof value === "string") return textTex(value);
  if (isResult(value)) return formatTex(value.value) + (value.converged ? "" : "\\ \\text{(not converged)}");
  if (isEstimate(value)) return formatTex(value.value) + (value.warning ? `\\ ${textTex(`(${value.warning})`)}` : "");
  const own = (value as { tex?: unknown } | null | undefined)?.tex;
  if (typeof own === "string") return own;
  const advice = typeof value === "function" ? '. To typeset a function, make it with formula("…")' : "";
  throw new TypeError(`tex can fill in a number, text, a Result or a formula, but got ${describe(value)}${advice}`);
}

/**
 * Typesets a line of TeX. Write it between backticks, with single backslashes. In `${…}` put a number, a Result,
 * an Estimate, a formula, text (which appears as typed), or more TeX as `{ tex: "\\sin" }`.
 * The kernel refuses `\x` and `\u` between backticks, so write ξ as `${{ tex: "\\xi" }}`.
 *
 * @example tex`f(x) = ${formula("1/sqrt(x)")}, \quad f(\pi) = ${1 / Math.sqrt(Math.PI)}`
 */
export function tex(
  source: TemplateStringsArray | string,
  ...values: (number | string | Result | Estimate | { tex: string })[]
): void {
  const pieces = typeof source === "string" ? [source] : source?.raw;
  if (!Array.isArray(pieces) || pieces.length !== values.length + 1) {
    throw new TypeError(`tex needs TeX between backticks, as in tex\`x^2\`, but got ${describe(source)}`);
  }
  const line = pieces.map((piece, i) => (i === 0 ? piece : `{${toTex(values[i - 1])}}${piece}`)).join("");
  show({ kind: "tex", render: () => ({ "text/latex": `$$${line} $$`, "text/plain": line }) });
}
