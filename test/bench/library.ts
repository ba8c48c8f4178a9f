/** The library as users get it, from dist/. Its types come from src/, so that the type check needs no build. */
export type { Amplitude, Result, Weight } from "../../src/index.js";

export const longtail: typeof import("../../src/index.js") = await import(
  new URL("../../dist/index.js", import.meta.url).href
);
