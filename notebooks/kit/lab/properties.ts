/**
 * tslab rewrites each name from an earlier cell as `exports.name`, and gets two places wrong: it misses the variable
 * in `{ omega }`, and takes the key in `const { value: v } = result` for a variable. Spelt out, both come out right.
 */
import { createRequire } from "node:module";
import type TypeScript from "typescript";
import { dependency } from "./links.js";

type Converters = typeof import("tslab/dist/converter.js");

const require = createRequire(`${dependency("tslab")}/`);
const ts = require("@tslab/typescript-for-tslab") as typeof TypeScript;

/** The same code with `{ omega: omega }` and `const { "value": v }`. */
function spellOut(code: string): string {
  const cell = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest, true);
  let result = "";
  let copied = 0;
  (function visit(node: TypeScript.Node): void {
    if (ts.isIdentifier(node)) {
      const { parent, text } = node;
      const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
      const isKey = ts.isBindingElement(parent) && parent.propertyName === node;
      if (!isShorthand && !isKey) return;
      result += code.slice(copied, node.getStart()) + (isKey ? `"${text}"` : `${text}: ${text}`);
      copied = node.end;
    } else ts.forEachChild(node, visit);
  })(cell);
  return result + code.slice(copied);
}

export function repairProperties(): void {
  const converters = require("./dist/converter.js") as Converters;
  const { createConverter } = converters;
  converters.createConverter = (options) => {
    const converter = createConverter(options);
    const { convert } = converter;
    converter.convert = (earlier, code) => {
      const spelt = spellOut(code);
      const converted = convert(earlier, spelt);
      // An error must point into the code as the reader wrote it.
      return converted.diagnostics.length > 0 && spelt !== code ? convert(earlier, code) : converted;
    };
    return converter;
  };
}
