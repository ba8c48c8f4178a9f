import { existsSync, lstatSync, mkdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Whether anything has this name, if only a link that leads nowhere. */
export const isTaken = (place: string): boolean => lstatSync(place, { throwIfNoEntry: false }) !== undefined;

/** Whether this is a plain file, and neither a folder nor a link. */
export const isFile = (place: string): boolean => lstatSync(place, { throwIfNoEntry: false })?.isFile() ?? false;

/** Whether each folder on the way from `folder` to the file `name` is one, or can be made. */
export function canHold(folder: string, name: string): boolean {
  const parent = dirname(name);
  if (parent === ".") return true;
  if (!canHold(folder, parent)) return false;
  const place = join(folder, parent);
  return existsSync(place) ? statSync(place).isDirectory() : !isTaken(place);
}

/** Writes a file whole or not at all, so that neither a crash nor a reader meets half of it. */
export function writeWhole(file: string, content: string | Buffer): void {
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, file);
}

export function writeJson(file: string, value: unknown): void {
  writeWhole(file, `${JSON.stringify(value, null, 2)}\n`);
}
