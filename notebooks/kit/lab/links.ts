/** Letting the notebooks in a folder, and below it, import the library by name. */
import { existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { remove } from "./bootstrap.cjs";
import { PACKAGE_ROOT } from "./paths.js";

/** The real folder of the package that `name` means in `folder`, if there is one. */
function findPackage(name: string, folder: string): string | undefined {
  const place = join(folder, "node_modules", name);
  if (existsSync(join(place, "package.json"))) return realpathSync(place);
  return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

/** The folder of a package that we, or the package in `user`, depend on. */
export function dependency(name: string, user = PACKAGE_ROOT): string {
  const place = findPackage(name, user);
  if (!place) throw new Error(`The package ${name} is missing: install longtail again.`);
  return place;
}

/** The packages that a notebook may import, and Node's types, without which a cell does not know `console`. */
function packages(): [name: string, folder: string][] {
  return [
    ["longtail", PACKAGE_ROOT],
    ["@observablehq/plot", dependency("@observablehq/plot")],
    ["mathjs", dependency("mathjs")],
    ["@types/node", dependency("@types/node", dependency("tslab"))],
  ];
}

/** Links what is not already in reach into the folder's node_modules. A package really installed there is left alone. */
export function linkLibrary(folder: string): void {
  const real = realpathSync(folder);
  for (const [name, target] of packages()) {
    const found = findPackage(name, real);
    if (found === target || (found && name !== "longtail")) continue;
    const link = join(real, "node_modules", name);
    if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() === false) continue;
    mkdirSync(dirname(link), { recursive: true });
    remove(link);
    // A folder inside the checkout moves with it; any other moves by itself.
    const inside = real.startsWith(PACKAGE_ROOT + sep);
    // A junction is the kind of link that Windows allows to everyone. Other systems ignore the word.
    symlinkSync(inside ? relative(dirname(link), target) : target, link, "junction");
  }
}
