export type { Amplitude, Result, Weight } from "./types.js";
export { cutPoint, type TailOptions } from "./tail/cut.js";
export { onePoint } from "./tail/one-point.js";
export { tailSum, tailTerms, type TailSum } from "./tail/series.js";
export { oouraMori } from "./classic/ooura-mori.js";
export { sidiW } from "./classic/sidi.js";
export { wynnEpsilon } from "./classic/wynn.js";
export { integrate, transform } from "./quadrature/integrate.js";
export type { IntegrateOptions, Transform, TransformOptions } from "./quadrature/integrate.js";
