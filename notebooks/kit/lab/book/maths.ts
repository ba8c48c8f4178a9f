/**
 * Keeping TeX away from the Markdown parser, as JupyterLab does. Left in, the bars of |f| would split a row of a table,
 * and a line that starts with + would begin a list.
 */
import { escapeHtml } from "../../notebook/output.js";

const FENCED_CODE = /^[ \t]*(?<fence>`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t]*\k<fence>/;
const INLINE_CODE = /(?<ticks>`+)(?:(?!\n\s*\n)[^])+?\k<ticks>/;
const ESCAPED_DOLLAR = /(?<dollar>\\{1,2}\$)/;
/** No formula holds a blank line, so a stray dollar sign takes no more than its own paragraph. */
const FORMULA = /(?<formula>(?<mark>\$\$?)(?!\$)(?:\\[^]|(?!\n\s*\n|\k<mark>)[^\\])+\k<mark>)/;
const TOKEN = new RegExp(
  [FENCED_CODE, INLINE_CODE, ESCAPED_DOLLAR, FORMULA].map(({ source }) => source).join("|"),
  "gm",
);

/** Characters that Unicode reserves for a program's own use. A formula's number stands between them in its place. */
const [OPEN, CLOSE] = ["\uFDD0", "\uFDD1"];

/** The Markdown with its formulas moved to the end of `formulas`. */
export function setMathsAside(markdown: string, formulas: string[]): string {
  return markdown.replace(TOKEN, (token: string, ...rest) => {
    const { dollar, formula }: Record<string, string | undefined> = rest.at(-1);
    const tex = dollar ? "\\$" : formula;
    return tex ? `${OPEN}${formulas.push(tex) - 1}${CLOSE}` : token;
  });
}

/** In the address of a link the two characters come back encoded. */
const eitherForm = (mark: string): string => `(?:${mark}|${encodeURI(mark)})`;
const PLACE = new RegExp(`${eitherForm(OPEN)}(\\d+)${eitherForm(CLOSE)}`, "g");

/** The HTML with the formulas back in their places, as text for MathJax to find. */
export function putMathsBack(html: string, formulas: string[]): string {
  return html.replace(PLACE, (_, index) => escapeHtml(formulas[index] ?? ""));
}
