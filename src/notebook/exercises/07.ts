import type { Exercise } from "./kinds.js";

export const exercises: Record<string, Exercise> = {};
