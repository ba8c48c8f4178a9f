/** mathjs, loaded at its first use. That takes a quarter of a second, even without units, matrices or complex numbers. */
import { createRequire } from "node:module";
import type * as library from "mathjs";

let loaded: typeof library | undefined;

export const mathjs = (): typeof library =>
  (loaded ??= createRequire(import.meta.url)("mathjs/number") as typeof library);
