/**
 * The Cephes library, loaded at its first use. It throws at a pole, on underflow and outside a function's domain,
 * so those who call it deal with such arguments first.
 */
import { createRequire } from "node:module";
import type * as library from "cephes" with { "resolution-mode": "require" };

let loaded: typeof library | undefined;

export const cephes = (): typeof library => (loaded ??= createRequire(import.meta.url)("cephes") as typeof library);
