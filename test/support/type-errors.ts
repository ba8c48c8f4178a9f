/** The type errors in some cells, by rules as lax as the kernel's. */
import { join } from "node:path";
import ts from "typescript";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { moduleOf } from "./declarations.js";
import type { Cell } from "./notebook.js";

/** No such file exists. From this place "longtail" means the built package. */
const FILE = join(PACKAGE_ROOT, "cells.ts").replaceAll("\\", "/");
const OPTIONS = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };

let [text, version] = ["", 0];
/** One service for all calls, so that the library's types are read once. */
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ ...OPTIONS, lib: ["lib.es2023.d.ts"] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => String(name === FILE ? version : 0),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? "")),
});

export function typeErrors(cells: Cell[]) {
  text = `declare const console: { log(...values: unknown[]): void };\n${moduleOf(cells)}`;
  version++;
  const lineAt = (place = 0) => text.slice(text.lastIndexOf("\n", place) + 1, text.indexOf("\n", place));
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
    ({ start, messageText }) => `${lineAt(start)}\n  ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}
