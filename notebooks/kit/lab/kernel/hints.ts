/** The compiler's messages for a beginner's commonest slips get a sentence on what to write. */
import type { Diagnostic } from "tslab/dist/converter.js";

/** A message, and its hint, in which $1 is what the message quotes. */
const HINTS: [message: RegExp, hint: string][] = [
  [/^Cannot assign to '(.+?)' because it is a constant\.$/, "A new cell may declare it again: const $1 = …"],
  [
    /^Argument of type 'string' is not assignable to parameter of type 'Amplitude'\.$/,
    "Put the text inside formula(…).",
  ],
  [
    /^The \w+-hand side of an arithmetic operation must be .*$/,
    "Arithmetic needs a single number: add .value after integrate(…), and use .map for a list.",
  ],
  [/^(?:Operator|Argument of type) .*'(?:Result|Estimate)' .*'number'\.$/, "Add .value to get its number."],
  [/^Operator .* 'number' and '(?:Result|Estimate)'\.$/, "Add .value to get its number."],
];

/** In `(x) => { x: x, y: 2 }` the braces are read as a block, which sets off a string of messages. */
const BARE_OBJECT = /=>\s*\{\s*(?:[\p{L}\w]+|"[^"]*")\s*:/u;
const OF_BARE_OBJECT = /^(?:Left side of comma operator is unused|';' expected)/;

export function addHints(diagnostics: Diagnostic[], code: string): Diagnostic[] {
  const bare = BARE_OBJECT.test(code) && diagnostics.find(({ messageText }) => OF_BARE_OBJECT.test(messageText));
  if (bare)
    return [{ ...bare, messageText: "An object after => needs round brackets, as in (x) => ({ x: x, y: 2 })." }];
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    messageText: HINTS.reduce((text, [message, hint]) => text.replace(message, `$& ${hint}`), diagnostic.messageText),
  }));
}
