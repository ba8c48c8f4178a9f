/** Letting the notebooks in a folder, and below it, import the library by name. */
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { PACKAGE_ROOT } from "./paths.js";

/** The real folder of the package that `name` means in `folder`, if there is one. */
function findPackage(name: string, folder: string): string | undefined {
  const place = join(folder, "node_modules", name);
  if (existsSync(join(place, "package.json"))) return realpathSync(place);
  return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

/**
 * The packages that a notebook must be able to name, each with its folder. A stock tslab kernel hands over to the
 * tslab that it finds there, which is the one that our figures are sent to; Node's types declare `console`.
 */
function packages(): [string, string][] {
  const require = createRequire(import.meta.url);
  const tslab = dirname(require.resolve("tslab/package.json"));
  const others = ["tslab", "@observablehq/plot", "mathjs", "@types/node"].map((name): [string, string] => {
    const place = findPackage(name, PACKAGE_ROOT) ?? findPackage(name, tslab);
    if (!place) throw new Error(`The package ${name} is missing: install longtail again.`);
    return [name, place];
  });
  return [["longtail", PACKAGE_ROOT], ...others];
}

/** Links what is not already in reach into the folder's node_modules. A package really installed there is left alone. */
export function linkLibrary(folder: string): void {
  const real = realpathSync(folder);
  for (const [name, target] of packages()) {
    if (findPackage(name, real) === target) continue;
    const link = join(real, "node_modules", name);
    if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() === false) continue;
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    // A folder inside the checkout moves with it; any other moves by itself.
    const inside = real.startsWith(PACKAGE_ROOT + sep);
    // A junction is the kind of link that Windows allows to everyone. Other systems ignore the word.
    symlinkSync(inside ? relative(dirname(link), target) : target, link, "junction");
  }
}
