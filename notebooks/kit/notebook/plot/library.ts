/** Plot and jsdom take over half a second to load, so that is put off until the first figure. */
import { createRequire } from "node:module";
import type * as Plot from "@observablehq/plot";

let loaded: { Plot: typeof Plot; document: Document } | undefined;

export function library(): { Plot: typeof Plot; document: Document } {
  if (!loaded) {
    const require = createRequire(import.meta.url);
    const { JSDOM } = require("jsdom") as typeof import("jsdom");
    loaded = { Plot: require("@observablehq/plot"), document: new JSDOM("").window.document };
  }
  return loaded;
}
