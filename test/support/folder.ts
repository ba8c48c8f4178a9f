/** The folder in which a reader runs the notebooks. */
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";

/** Gives a folder the files that the notebooks read. */
export function copyData(folder: string) {
  const data = join(NOTEBOOKS, "data");
  if (existsSync(data)) cpSync(data, join(folder, "data"), { recursive: true });
}

/** Runs `action` in a temporary folder that has the data, so that whatever a cell saves is thrown away. */
export function inReadersFolder<T>(action: () => T): T {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "longtail-cells-"))];
  copyData(folder);
  process.chdir(folder);
  try {
    return action();
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  }
}
