/** Observable Plot, with a page to draw on. The two take over half a second to load, so that waits until they are needed. */
import { createRequire } from "node:module";
import type * as Plot from "@observablehq/plot";
import { equip } from "./browser.js";

let loaded: { Plot: typeof Plot; document: Document } | undefined;

export function library(): { Plot: typeof Plot; document: Document } {
  if (!loaded) {
    const require = createRequire(import.meta.url);
    const { JSDOM } = require("jsdom") as typeof import("jsdom");
    const { window } = new JSDOM("");
    equip(window);
    loaded = { Plot: require("@observablehq/plot"), document: window.document };
  }
  return loaded;
}

/** An `<svg>`, or a `<figure>` around one, that can be asked for its scales. */
export type Drawing = ReturnType<typeof Plot.plot>;

/** `Plot.plot(options)`, finished. Plot puts off the layout of a tip until the browser's next animation frame. */
export function draw(options: Plot.PlotOptions): Drawing {
  const { Plot, document } = library();
  const putOff: (() => void)[] = [];
  Object.assign(globalThis, { requestAnimationFrame: (task: () => void) => putOff.push(task) });
  try {
    const drawing = Plot.plot({ ...options, document });
    for (const task of putOff) task();
    return drawing;
  } finally {
    Reflect.deleteProperty(globalThis, "requestAnimationFrame");
  }
}
