/**
 * The globals that a cell knows are JavaScript's and Node's. tslab would add every @types package in sight, and with
 * jsdom's the browser's `print`, `name` and `top`, which compile and then fail.
 *
 * Node's types take longer to read than all the rest and few cells need them, so they wait until one does, or until
 * the kernel is idle.
 */
import { dirname, join } from "node:path";
import { dependency } from "../links.js";
import { adjustHost, wrapConverter } from "./tslab.js";

/** tslab's own copy: a newer one, which the reader may have installed, can be beyond its compiler. */
const NODE_TYPES = dependency("@types/node", dependency("tslab"));

const ALL_OF_NODE = `import ${JSON.stringify(join(NODE_TYPES, "index"))};\n`;
const ONLY_LOG = "declare global { var console: { log(...values: unknown[]): void } }\n";

export function limitGlobalTypes(): void {
  adjustHost(({ options }) => Object.assign(options, { types: [], typeRoots: [dirname(NODE_TYPES)] }));

  let globals = ONLY_LOG;
  const withNode = (earlier: string): string => (globals = ALL_OF_NODE) + earlier;
  wrapConverter(({ convert, complete, inspect, addModule }) => ({
    convert(earlier, code) {
      const converted = convert(globals + earlier, code);
      return converted.diagnostics.length > 0 && globals === ONLY_LOG ? convert(withNode(earlier), code) : converted;
    },
    complete: (earlier, code, position) => complete(withNode(earlier), code, position),
    inspect: (earlier, code, position) => inspect(withNode(earlier), code, position),
    addModule(...module) {
      convert(withNode(""), "");
      return addModule(...module);
    },
  }));
}
