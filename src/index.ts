export type { Amplitude, Result, Weight } from "./types.js";
