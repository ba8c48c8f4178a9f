import { describe } from "../../../src/arguments.js";
import { EXERCISES } from "../exercises/index.js";
import { block, escapeHtml, show } from "./output.js";

const LOOKS = {
  right: { heading: "✓ Right.", color: "#009e73" },
  wrong: { heading: "✗ Not yet.", color: "#e69f00" },
  untried: { heading: "○ Not tried yet.", color: "#999999" },
};

/**
 * Checks your answer to an exercise and says what it finds. A wrong answer does no harm: try as often as you like.
 *
 * @example check("2.1", myAnswer)
 */
export function check(exercise: string, answer: unknown): void {
  if (typeof exercise !== "string" || !Object.hasOwn(EXERCISES, exercise)) {
    throw new RangeError(
      `exercise must be the number of an exercise, in quotes like "2.1", but got ${describe(exercise)}`,
    );
  }
  const { status, message } = EXERCISES[exercise](answer);
  const { heading, color } = LOOKS[status];
  const html = `<b>${heading}</b> ${escapeHtml(message)}`;
  const style = `border-left:4px solid ${color};padding:6px 10px;margin:2px 0`;
  show({
    kind: "check",
    render: () => ({ "text/html": block("check", html, style), "text/plain": `${heading} ${message}` }),
  });
}
