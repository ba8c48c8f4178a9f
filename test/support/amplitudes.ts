/** Amplitudes whose derivatives are known in closed form, and the stored tails of two of them. */
import { readFileSync } from "node:fs";

type Exact = ((x: number) => number) & { derivatives(x: number, order: number): number[] };

function exact(derivative: (x: number, k: number) => number): Exact {
  const derivatives = (x: number, order: number) => Array.from({ length: order + 1 }, (_, k) => derivative(x, k));
  return Object.assign((x: number) => derivative(x, 0), { derivatives });
}

/** p (p − 1) … (p − k + 1). */
const falling = (p: number, k: number): number => (k === 0 ? 1 : p * falling(p - 1, k - 1));

/** (x + shift)^p. */
export const power = (p: number, shift = 0) => exact((x, k) => falling(p, k) * (x + shift) ** (p - k));

/** e^(−ax) cos(bx). */
export const damped = (a: number, b = 0) =>
  exact((x, k) => Math.hypot(a, b) ** k * Math.exp(-a * x) * Math.cos(b * x + k * Math.atan2(b, -a)));

/** width / (width² + (x − centre)²). */
export const peak = (centre: number, width: number) =>
  exact((x, k) => {
    const [r, angle] = [Math.hypot(x - centre, width), Math.atan2(width, x - centre)];
    return falling(-1, k) * r ** (-k - 1) * Math.sin((k + 1) * angle);
  });

/** cos(αx)/x, by Leibniz's rule. */
export const beat = (alpha: number) =>
  exact((x, k) =>
    Array.from({ length: k + 1 }, (_, i) => i).reduce(
      (sum, i) =>
        sum +
        (-1) ** i * falling(k, i) * x ** (-i - 1) * alpha ** (k - i) * Math.cos(alpha * x + ((k - i) * Math.PI) / 2),
      0,
    ),
  );

/** a·f + b·g. */
export const combine = (a: number, f: Exact, b: number, g: Exact) =>
  exact((x, k) => a * f.derivatives(x, k)[k] + b * g.derivatives(x, k)[k]);

/** The same function, with its derivatives hidden. */
export const plain = (f: Exact) => (x: number) => f(x);

const tails = JSON.parse(readFileSync(new URL("../cases/tails.json", import.meta.url), "utf8"));
/** ∫ sin(x)/√x dx from Nπ to ∞, by N. */
export const ROOT_TAILS: Record<number, number> = tails["1/sqrt(x)"];
/** ∫ cos(0.2x) sin(x)/x dx from Nπ to ∞, by N. */
export const BEAT_TAILS: Record<number, number> = tails["cos(0.2x)/x"];
