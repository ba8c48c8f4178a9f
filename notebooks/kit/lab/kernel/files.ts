/**
 * Each cell sees the reader's files as they are when it runs. tslab waits for the system to report a change, which
 * may come after the next cell, and a report of a file that an import had missed breaks its compiler for good.
 */
import { statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type TypeScript from "typescript";
import { PACKAGE_ROOT } from "../paths.js";
import { adjustHost, ts, wrapConverter } from "./tslab.js";

const UNWATCHED: TypeScript.FileWatcher = { close: () => {} };

/** A package's code is loaded once in a kernel's life, so its types need not be read twice. */
const isPackaged = (path: string): boolean =>
  path.includes("/node_modules/") || resolve(path).startsWith(join(PACKAGE_ROOT, "dist") + sep);

function versionOf(path: string): string | undefined {
  const stats = ts.sys.fileExists(path) && statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : undefined;
}

export function followFiles(): void {
  const watched: { path: string; version?: string; report: TypeScript.FileWatcherCallback }[] = [];
  ts.sys.watchDirectory = () => UNWATCHED;
  ts.sys.watchFile = (path, report) => {
    // The package.json of each folder above is watched for the compiler's record of imports, which is not used.
    if (!isPackaged(path) && !path.endsWith("/package.json")) watched.push({ path, report, version: versionOf(path) });
    return UNWATCHED;
  };

  function reportChanges(): void {
    const { Created, Changed, Deleted } = ts.FileWatcherEventKind;
    for (const file of watched) {
      const [before, after] = [file.version, versionOf(file.path)];
      file.version = after;
      if (after !== before) file.report(file.path, !before ? Created : after ? Changed : Deleted);
    }
  }
  wrapConverter(({ convert }) => ({
    convert(earlier, code) {
      reportChanges();
      return convert(earlier, code);
    },
  }));

  // The imports of cells and of the reader's files are looked up afresh each time, so a failed one is not remembered.
  adjustHost((host) => {
    host.resolveModuleNameLiterals = (names, importer, _project, options) =>
      names.map(({ text }) => ts.resolveModuleName(text, importer, options, host));
    host.hasInvalidatedResolutions = (path) => !isPackaged(path);
  });
}
