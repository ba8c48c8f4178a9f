/** Where things are. */
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";

/** The checkout, or the installed package. */
export const PACKAGE_ROOT = realpathSync(resolve(import.meta.dirname, "..", ".."));

/** The notebooks as they are published. */
export const NOTEBOOKS = join(PACKAGE_ROOT, "notebooks");

/** The name of the hidden folder for everything that longtail makes and can make again. */
export const HIDDEN = ".longtail";

/**
 * The home of the private Python and Jupyter that serve a folder of notebooks. A checkout has one for all folders.
 * An installed package may be read-only and is wiped by an update, so there each folder has its own.
 */
export function homeFor(folder: string): string {
  if (process.env.LONGTAIL_HOME) return resolve(process.env.LONGTAIL_HOME);
  const isCheckout = existsSync(join(PACKAGE_ROOT, "tsconfig.json"));
  return join(isCheckout ? PACKAGE_ROOT : folder, HIDDEN);
}
