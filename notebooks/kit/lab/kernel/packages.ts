/**
 * A package is loaded before the cell that needs it, where Interrupt cannot cut in. Node never recovers a module that
 * was stopped half way through loading.
 */
import { createRequire } from "node:module";
import { ts, tslab } from "./tslab.js";

type Drawing = typeof import("../../notebook/picture/library.js");
type Formulas = typeof import("../../formula/index.js");

const ours = createRequire(import.meta.url);
const theirs = tslab.executor.createRequire(process.cwd());

/** What the library loads only on first use, and the names whose use loads it. */
export const ON_FIRST_USE = [
  { names: /plot|figure|examine/, load: () => (ours("../../notebook/picture/library.js") as Drawing).library() },
  { names: /formula|examine/, load: () => (ours("longtail/formula") as Formulas).formula("x") },
];

/** Does something ahead of a cell. If it fails, it will fail again in the cell, which reports it. */
export function attempt(action: () => unknown): void {
  try {
    action();
  } catch {
    return;
  }
}

/** `code` is a compiled cell, with the files of the reader's that it imports. */
export function loadPackagesFor(code: string): void {
  for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) {
    if (!ts.isExternalModuleNameRelative(fileName)) attempt(() => theirs(fileName));
  }
  for (const { names, load } of ON_FIRST_USE) if (names.test(code)) attempt(load);
}

/** For a package that a running cell loaded after all, such as cephes: if it was stopped, let it start again. */
export function forgetHalfLoaded(): void {
  for (const [path, module] of Object.entries(ours.cache)) {
    if (!module?.loaded) Reflect.deleteProperty(ours.cache, path);
  }
}
