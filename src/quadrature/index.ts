/** All that code outside this folder may use of the integrator. Lint holds it to that. */
export { integrate, integrateInDetail, transform } from "./integrate.js";
export type { IntegrateOptions, Transform } from "./integrate.js";
export { approximate, checkGoal, checkPlace, Integrator, LARGEST } from "./integrator.js";
export type { Details, Goal, Polynomial } from "./integrator.js";
export { phase } from "./base/phase.js";
export { oscillatory } from "./panels/moments.js";
