/** The names that a cell cannot find get one line between them, which says what to do. */
import { createRequire } from "node:module";
import type { Diagnostic } from "tslab/dist/converter.js";
import { wrapConverter } from "./tslab.js";

/** The compiler's messages for an unknown value or type, for `{ omega }`, and for `Plot.Mark`. */
const MISSING =
  /^(?:Cannot find name|No value exists in scope for the shorthand property|Cannot find namespace) '(.+?)'/;

/** What Python, MATLAB and paper call things, and how they are written here. Math's own names need no entry. */
const SPELLINGS = new Map(
  Object.entries({
    print: "console.log(…)",
    disp: "console.log(…)",
    len: "xs.length",
    pi: "Math.PI",
    π: "Math.PI",
    ln: "Math.log",
    arcsin: "Math.asin",
    arccos: "Math.acos",
    arctan: "Math.atan",
    np: "Math",
    numpy: "Math",
    inf: "Infinity",
    Inf: "Infinity",
    nan: "NaN",
    True: "true",
    False: "false",
    None: "null",
  }),
);

/** How to import the packages that their manuals use under these names. */
const PACKAGES = new Map([
  ["Plot", 'import * as Plot from "@observablehq/plot"'],
  ["math", 'import * as math from "mathjs"'],
]);

const spellingOf = (name: string): string | undefined =>
  Object.hasOwn(Math, name) ? `Math.${name}` : SPELLINGS.get(name);

const isInLibrary = (name: string): boolean => name in createRequire(import.meta.url)("longtail/notebook");

const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

/** `guess` is the compiler's own "Did you mean", if it has one. */
function advise(names: string[], guess: string): string {
  const spelt = names.filter(spellingOf);
  const imported = names.filter((name) => !spellingOf(name) && isInLibrary(name));
  const remedies = [
    spelt.length > 0 && `write ${list(spelt.map((name) => `${spellingOf(name)} for ${name}`))}`,
    imported.length > 0 && `add import { ${imported.join(", ")} } from "longtail/notebook"`,
    ...names.map((name) => PACKAGES.has(name) && `add ${PACKAGES.get(name)}`),
  ].filter((remedy) => remedy !== false);

  const isOne = names.length === 1;
  const missing = `Cannot find ${isOne ? "name" : "the names"} ${list(names.map((name) => `'${name}'`))}.`;
  const runAbove =
    `If ${isOne ? "a cell above defines it" : "cells above define them"}, ` +
    "choose Run ▸ Run All Above Selected Cell first.";
  if (spelt.length === names.length) return `${missing} ${remedies[0].replace("w", "W")}.`;
  if (remedies.length > 0) return `${missing} ${runAbove} Otherwise ${remedies.join(", and ")}.`;
  return [missing, isOne && guess, runAbove].filter(Boolean).join(" ");
}

function gather(diagnostics: Diagnostic[]): Diagnostic[] {
  const missing = diagnostics.filter(({ fileName, messageText }) => !fileName && MISSING.test(messageText));
  if (missing.length === 0) return diagnostics;
  const names = new Set(missing.flatMap(({ messageText }) => MISSING.exec(messageText)?.[1] ?? []));
  const [first] = missing;
  const guess = /Did you mean '.*'\?$/.exec(first.messageText)?.[0] ?? "";
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic === first) return { ...first, messageText: advise([...names], guess) };
    return missing.includes(diagnostic) ? [] : diagnostic;
  });
}

export function adviseOnMissingNames(): void {
  wrapConverter(({ convert }) => ({
    convert(earlier, code) {
      const converted = convert(earlier, code);
      return { ...converted, diagnostics: gather(converted.diagnostics) };
    },
  }));
}
