/** On our own kernel, `longtail` means this package wherever the notebook is, with or without links beside it. */
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { dependency } from "./links.js";
import { PACKAGE_ROOT } from "./paths.js";

type Lookup = (path: string, ...rest: unknown[]) => unknown;

/** Shows tslab's compiler our package beside the notebook, and Node's types where tslab looks for them last. */
export function resolveTypes(): void {
  const tslab = dependency("tslab");
  const aliases = [
    [resolve("node_modules", "longtail"), PACKAGE_ROOT],
    [join(tslab, "node_modules", "@types"), dirname(dependency("@types/node", tslab))],
  ];
  const redirect = (path: string): string => {
    const alias = aliases.find(([from]) => (resolve(path) + sep).startsWith(from + sep));
    return alias ? alias[1] + resolve(path).slice(alias[0].length) : path;
  };
  const compiler = createRequire(join(tslab, "package.json"))("@tslab/typescript-for-tslab");
  const disk: Record<string, Lookup> = compiler.sys;
  for (const name of ["fileExists", "directoryExists", "getDirectories", "readFile", "realpath"]) {
    const lookup = disk[name];
    disk[name] = (path, ...rest) => lookup(redirect(path), ...rest);
  }
}

/** Does the same for the `require` that cells run with, which exists once tslab has started. */
export function resolveCode(): void {
  const cells = (globalThis as unknown as { __tslab__: { require: NodeJS.Require } }).__tslab__;
  const ours = createRequire(import.meta.url);
  cells.require = new Proxy(cells.require, {
    apply: (theirs, _self, [name]) => (/^longtail($|\/)/.test(name) ? ours(name) : theirs(name)),
  });
}
