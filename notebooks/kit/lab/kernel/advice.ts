/** The names that a cell cannot find get one line between them, which says what to do. */
import { createRequire } from "node:module";
import type { Diagnostic } from "tslab/dist/converter.js";
import { addHints } from "./hints.js";
import { nodesOf, parse, ts, wrapConverter } from "./tslab.js";

/** The compiler's messages for an unknown value or type, for `{ omega }`, and for `Plot.Mark`. */
const MISSING =
  /^(?:Cannot find name|No value exists in scope for the shorthand property|Cannot find namespace) '(.+?)'/;

/** Once mathjs has been imported its `math` is known, but only as a name for a browser's script. */
const NOT_IMPORTED = /^'(.+?)' refers to a UMD global/;

/** A missing type is reported a second time, as one that cannot be passed on to later cells. */
const ECHO = / private name '(.+?)'\.$/;

/** What Python, MATLAB and paper call things, and how they are written here. Math's own names need no entry. */
const SPELLINGS = new Map(
  Object.entries({
    print: "console.log(…)",
    disp: "console.log(…)",
    len: "xs.length",
    pi: "Math.PI",
    π: "Math.PI",
    e: "Math.E",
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
  ["d3", 'import * as d3 from "d3"'],
  ["math", 'import * as math from "mathjs"'],
]);

const spellingOf = (name: string): string | undefined =>
  Object.hasOwn(Math, name) ? `Math.${name}` : SPELLINGS.get(name);

const isInLibrary = (name: string): boolean => name in createRequire(import.meta.url)("longtail/notebook");

const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

/** `guess` is the compiler's own "Did you mean", if it has one. */
function advise(names: string[], assigned: string[], guess: string): string {
  const undeclared = names.filter((name) => assigned.includes(name));
  const read = names.filter((name) => !assigned.includes(name));
  const spelt = read.filter(spellingOf);
  const imported = read.filter((name) => !spellingOf(name) && isInLibrary(name));
  const remedies = [
    undeclared.length > 0 && `declare ${list(undeclared.map((name) => `let ${name} = …`))}`,
    spelt.length > 0 && `write ${list(spelt.map((name) => `${spellingOf(name)} for ${name}`))}`,
    imported.length > 0 && `add import { ${imported.join(", ")} } from "longtail/notebook"`,
    ...read.map((name) => PACKAGES.has(name) && `add ${PACKAGES.get(name)}`),
  ].filter((remedy) => remedy !== false);

  const isOne = names.length === 1;
  const missing = `Cannot find ${isOne ? "name" : "the names"} ${list(names.map((name) => `'${name}'`))}.`;
  const runAbove =
    `If ${isOne ? "a cell above defines it" : "cells above define them"}, ` +
    "choose Run ▸ Run All Above Selected Cell first.";
  if (spelt.length === names.length) return `${missing} ${remedies[0].replace("w", "W")}.`;
  if (remedies.length > 0) return `${missing} ${runAbove} Otherwise ${remedies.join(", and ")}.`.replace(/…\.$/, "…");
  return [missing, isOne && guess, runAbove].filter(Boolean).join(" ");
}

/** The names that a cell sets with a bare `x = …`, as Python would declare them. */
function assignedIn(code: string): string[] {
  return nodesOf(parse(code))
    .filter(ts.isBinaryExpression)
    .flatMap(({ left, operatorToken }) => (operatorToken.kind === ts.SyntaxKind.EqualsToken ? left.getText() : []));
}

const missingName = ({ fileName, messageText }: Diagnostic): string | undefined =>
  fileName ? undefined : (MISSING.exec(messageText) ?? NOT_IMPORTED.exec(messageText))?.[1];

function gather(diagnostics: Diagnostic[], code: string): Diagnostic[] {
  const first = diagnostics.find(missingName);
  if (!first) return diagnostics;
  const names = [...new Set(diagnostics.flatMap((diagnostic) => missingName(diagnostic) ?? []))];
  const guess = /Did you mean '.*'\?$/.exec(first.messageText)?.[0] ?? "";
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic === first) return { ...first, messageText: advise(names, assignedIn(code), guess) };
    return names.includes(missingName(diagnostic) ?? ECHO.exec(diagnostic.messageText)?.[1] ?? "") ? [] : diagnostic;
  });
}

export function adviseOnNames(): void {
  wrapConverter(({ convert }) => ({
    convert(earlier, code) {
      const converted = convert(earlier, code);
      return { ...converted, diagnostics: addHints(gather(converted.diagnostics, code), code) };
    },
  }));
}
