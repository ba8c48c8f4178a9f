/** The ways into tslab. They rest on its insides, which is why package.json pins its version. */
import { createRequire } from "node:module";
import type { Converter } from "tslab/dist/converter.js";
import type TypeScript from "typescript";
import { dependency } from "../links.js";

/** Loads a file or a package as tslab itself would. */
export const requireAsTslab = createRequire(`${dependency("tslab")}/`);

const COMPILER = requireAsTslab.resolve("@tslab/typescript-for-tslab");

/** tslab's own TypeScript. Its exports are read-only, so tslab is handed this copy, in which they can be replaced. */
export const ts: typeof TypeScript = { ...requireAsTslab(COMPILER) };
(requireAsTslab.cache[COMPILER] as NodeJS.Module).exports = ts;

export const tslab = {
  converter: requireAsTslab("./dist/converter.js") as typeof import("tslab/dist/converter.js"),
  executor: requireAsTslab("./dist/executor.js") as typeof import("tslab/dist/executor.js"),
  jupyter: requireAsTslab("./dist/jupyter.js") as typeof import("tslab/dist/jupyter.js"),
  main: requireAsTslab("./dist/main.js") as typeof import("tslab/dist/main.js"),
  metadata: requireAsTslab("./dist/metadata.js") as typeof import("tslab/dist/metadata.js"),
};

/** Replaces some methods of the converter, which type-checks a cell, compiles it, and answers Tab and Shift+Tab. */
export function wrapConverter(wrap: (converter: Converter) => Partial<Converter>): void {
  const { createConverter } = tslab.converter;
  tslab.converter.createConverter = (options) => {
    const converter = createConverter(options);
    return options?.isBrowser ? converter : { ...converter, ...wrap(converter) };
  };
}

/** Replaces the function that makes the executor, which runs a cell. */
export function wrapExecutor(wrap: (create: CreateExecutor) => CreateExecutor): void {
  tslab.executor.createExecutor = wrap(tslab.executor.createExecutor);
}
type CreateExecutor = typeof tslab.executor.createExecutor;

/** What the converter's compiler knows of the world. */
export type Host = TypeScript.WatchCompilerHostOfFilesAndCompilerOptions<TypeScript.BuilderProgram>;

/** Adjusts the host just before the compiler first uses it. */
export function adjustHost(adjust: (host: Host) => void): void {
  const { createWatchProgram } = ts;
  ts.createWatchProgram = ((host: Host) => {
    adjust(host);
    return createWatchProgram(host);
  }) as typeof createWatchProgram;
}

export const parse = (code: string): TypeScript.SourceFile =>
  ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest, true);

/** A node and everything inside it, in the order of the text. */
export function nodesOf(root: TypeScript.Node): TypeScript.Node[] {
  const nodes: TypeScript.Node[] = [];
  (function visit(node: TypeScript.Node): void {
    nodes.push(node);
    ts.forEachChild(node, visit);
  })(root);
  return nodes;
}
