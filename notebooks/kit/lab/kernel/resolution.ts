/** The packages that a notebook imports are found in any folder, with or without links beside it. */
import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { dependency } from "../links.js";
import { PACKAGE_ROOT } from "../paths.js";
import { ts } from "./tslab.js";

type Lookup = (path: string, ...rest: unknown[]) => unknown;

/** The notebook's folder, which a cell may leave. */
const FOLDER = process.cwd();

const PLOT = dependency("@observablehq/plot");

/** d3 comes with Plot, whose manual uses it throughout. */
const PROVIDED = new Map([
  ["longtail", PACKAGE_ROOT],
  ["mathjs", dependency("mathjs")],
  ["@observablehq/plot", PLOT],
  ["d3", dependency("d3", PLOT)],
]);

function isInReach(name: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", name, "package.json"))) return true;
  return dirname(folder) !== folder && isInReach(name, dirname(folder));
}

/** `longtail` always means this package. Another copy of the others, if the reader has installed one, comes first. */
const needsOurs = (name: string, folder: string): boolean => name === "longtail" || !isInReach(name, folder);

/** Shows the compiler our packages as if they were linked beside the notebook. */
export function resolveTypes(): void {
  const aliases = [...PROVIDED].map(([name, real]) => ({ name, real, link: join(FOLDER, "node_modules", name) }));
  const redirect = (path: string): string => {
    const full = resolve(FOLDER, path);
    const alias = aliases.find(({ name, link }) => (full + sep).startsWith(link + sep) && needsOurs(name, FOLDER));
    return alias ? alias.real + full.slice(alias.link.length) : path;
  };
  const disk = ts.sys as unknown as Record<string, Lookup>;
  for (const name of ["fileExists", "directoryExists", "getDirectories", "readFile", "realpath"]) {
    const lookup = disk[name];
    disk[name] = (path, ...rest) => lookup(redirect(path), ...rest);
  }
}

/** Does the same for `require`, in cells and in the reader's own files that they import. */
export function resolveCode(): void {
  const loader = Module as unknown as {
    _resolveFilename(request: string, parent?: { filename?: string }, ...rest: unknown[]): string;
  };
  const { _resolveFilename } = loader;
  const ours = createRequire(import.meta.url);
  loader._resolveFilename = function (request, parent, ...rest) {
    const name = [...PROVIDED.keys()].find((name) => `${request}/`.startsWith(`${name}/`));
    const asker = parent?.filename ?? import.meta.filename;
    const isRedirected = name && asker !== import.meta.filename && needsOurs(name, dirname(asker));
    return isRedirected
      ? ours.resolve(request, { paths: [PACKAGE_ROOT, PLOT] })
      : _resolveFilename.call(this, request, parent, ...rest);
  };
}
