/** "longtail/notebook": the one import that a notebook needs. */
export * from "../../../src/index.js";
export * from "../formula/index.js";
export { check } from "./check.js";
export { readColumns } from "./columns/index.js";
export { dissect, type Dissection } from "./dissect.js";
export { examine } from "./examine/index.js";
export { figure } from "./figure.js";
export { TODO } from "../exercises/kinds.js";
export { plot } from "./plot/index.js";
export { slider } from "./slider.js";
export { table } from "./table.js";
export { tex } from "./tex.js";
export { logRange, range, seededRandom } from "./values.js";
