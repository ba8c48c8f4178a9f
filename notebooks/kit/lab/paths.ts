/** Where things are. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The package's own folder when this file runs as source, and its dist/ when it runs compiled. */
const TOP = resolve(import.meta.dirname, "..", "..", "..");

/** The checkout, or the installed package. */
export const PACKAGE_ROOT = realpathSync(existsSync(join(TOP, "package.json")) ? TOP : dirname(TOP));

export const IS_CHECKOUT = existsSync(join(PACKAGE_ROOT, "tsconfig.json"));

/** The notebooks as they are published. */
export const NOTEBOOKS = join(PACKAGE_ROOT, "notebooks");

/** The kit's source, which holds the answers to the exercises. Only a checkout has it. */
export const KIT = join(NOTEBOOKS, "kit");

/**
 * The home of the private Python and Jupyter that serve a folder of notebooks. A checkout has one for all folders.
 * An installed package may be read-only and is wiped by an update, so there each folder has its own.
 */
export function homeFor(folder: string): string {
  if (process.env.LONGTAIL_HOME) return resolve(process.env.LONGTAIL_HOME);
  return join(IS_CHECKOUT ? PACKAGE_ROOT : folder, ".longtail");
}
