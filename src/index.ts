export type { Amplitude, Result, Weight } from "./types.js";
export { cutPoint, type TailOptions } from "./tail/cut.js";
export { onePoint } from "./tail/one-point.js";
export { tailSum, tailTerms, type TailSum } from "./tail/series.js";
