/** The declarations of release 1, without their comments. Never edit this file. */
import type * as Plot from "@observablehq/plot";

// "longtail"

export type Amplitude = (x: number) => number;
export type Weight = "sin" | "cos";
export interface Result {
  value: number;
  error: number;
  evaluations: number;
  converged: boolean;
  reason?: string;
}

export interface TailOptions {
  weight?: Weight;
  omega?: number;
  side?: "right" | "left";
  at?: "zero" | "extremum";
}
export interface TailSum {
  value: number;
  error: number;
  count: number;
}
export function cutPoint(n: number, options?: TailOptions): number;
export function onePoint(f: Amplitude, n: number, options?: Omit<TailOptions, "at">): number;
export function tailTerms(f: Amplitude, n: number, count: number, options?: TailOptions): number[];
export function tailSum(f: Amplitude, n: number, options?: TailOptions): TailSum;

export function oouraMori(
  f: Amplitude,
  step: number,
  options?: { weight?: Weight; omega?: number; from?: number },
): { value: number; evaluations: number };
export function sidiW(sums: readonly number[], cuts: readonly number[]): number;
export function wynnEpsilon(sums: readonly number[]): number;

interface TransformOptions {
  from?: number;
  to?: number;
  points?: readonly number[];
  relTol?: number;
  absTol?: number;
  maxEvaluations?: number;
}
export interface IntegrateOptions extends TransformOptions {
  weight: Weight;
  omega?: number;
}
export interface Transform {
  sin(omega: number): Result;
  cos(omega: number): Result;
}
export function integrate(f: Amplitude, options: IntegrateOptions): Result;
export function transform(f: Amplitude, options?: TransformOptions): Transform;

export type CharacteristicFunction = (t: number) => { re: number; im: number; error?: number };
export interface Distribution {
  pdf(x: number): Result;
  cdf(x: number): Result;
  quantile(p: number): Result;
}
export function characteristicFunction(
  density: (x: number) => number,
  options?: { from?: number; to?: number; points?: readonly number[] },
): CharacteristicFunction;
export function compoundPoisson(rate: number, severity: CharacteristicFunction): CharacteristicFunction;
export function distribution(
  cf: CharacteristicFunction,
  options?: { from?: number; relTol?: number; absTol?: number; maxEvaluations?: number },
): Distribution;

// "longtail/formula"

export type Formula = Amplitude & { derivatives(x: number, order: number): number[]; tex: string };
export function formula(text: string, parameters?: Readonly<Record<string, number>>): Formula;

// "longtail/notebook" has all of the above, and these

export interface Dissection {
  result: Result;
  samples: number[];
  panels: { from: number; to: number; value: number; error: number }[];
  tails: { cut: number; value: number; error: number; method: string }[];
}
export function dissect(f: Amplitude, options: IntegrateOptions): Dissection;

interface ExamineOptions {
  weight: Weight;
  omega?: number;
  from?: number;
  relTol?: number;
  absTol?: number;
  N?: number;
  points?: readonly number[];
  brief?: boolean;
}
export function examine(f: Amplitude | string, options: ExamineOptions): void;

type Curve = ((x: number) => number | Result) | readonly (readonly (number | Result)[])[];
interface Series {
  line?: Curve;
  dots?: Curve;
  area?: Curve;
  bars?: Curve;
  guide?: Curve;
  histogram?: ArrayLike<number>;
  x?: number | readonly number[];
  y?: number | readonly number[];
  from?: number;
  to?: number;
  at?: readonly number[];
  bins?: number;
  color?: string;
  label?: boolean;
}
interface Axis {
  label?: string;
  from?: number;
  to?: number;
  log?: boolean;
  pi?: boolean;
}
interface PlotOptions {
  x?: string | (Axis & { at?: readonly number[] });
  y?: string | Axis;
  title?: string;
  alt?: string;
  height?: number;
  marks?: (library: typeof Plot) => Plot.Markish[];
  saveAs?: string;
}
export function plot(series: Record<string, Curve | Series>, options?: PlotOptions): void;
export function slider<T extends number | string>(
  name: string,
  values: readonly T[],
  draw: (value: T) => unknown,
  options?: { start?: T },
): void;
export function table(data: object, options?: { caption?: string; digits?: number | Record<string, number> }): void;
export function tex(
  source: TemplateStringsArray | string,
  ...values: (number | string | Result | { tex: string })[]
): void;

export function check(exercise: string, answer: unknown): void;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as released
export const TODO: any;

export function range(from: number, to: number, step?: number): number[];
export function logRange(from: number, to: number, count: number): number[];
export function seededRandom(seed: number): () => number;
