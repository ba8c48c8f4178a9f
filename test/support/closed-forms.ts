/** Complex arithmetic and special functions for exact integrals. Shares nothing with the library. */
export type C = [re: number, im: number];

export const add = (a: C, b: C): C => [a[0] + b[0], a[1] + b[1]];
export const scale = (k: number, a: C): C => [k * a[0], k * a[1]];
export const mul = (a: C, b: C): C => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const cis = (angle: number): C => [Math.cos(angle), Math.sin(angle)];
export const inverse = ([re, im]: C): C => scale(1 / (re * re + im * im), [re, -im]);
export const log = ([re, im]: C): C => [Math.log(Math.hypot(re, im)), Math.atan2(im, re)];

/** Γ(x) for x > −1, from Stirling's series at x + 20. */
export function gamma(x: number) {
  const z = x + 20;
  let product = 1;
  for (let k = 0; k < 20; k++) product *= x + k;
  const series = 1 / (12 * z) - 1 / (360 * z ** 3) + 1 / (1260 * z ** 5) - 1 / (1680 * z ** 7) + 1 / (1188 * z ** 9);
  return (Math.sqrt((2 * Math.PI) / z) * z ** z * Math.exp(-z) * Math.exp(series)) / product;
}

/** Γ′(x)/Γ(x), in the same way. */
export function digamma(x: number) {
  const z = x + 20;
  let sum = Math.log(z) - 1 / (2 * z) - 1 / (12 * z ** 2) + 1 / (120 * z ** 4) - 1 / (252 * z ** 6);
  for (let k = 0; k < 20; k++) sum -= 1 / (x + k);
  return sum + 1 / (240 * z ** 8) - 1 / (132 * z ** 10);
}

/** ∫ x^p e^(−ax) e^(iωx) dx over 0..∞, which is Γ(p + 1)/(a − iω)^(p + 1). */
export function powerTransform(p: number, a: number, omega: number): C {
  return scale(gamma(p + 1) * Math.hypot(a, omega) ** -(p + 1), cis((p + 1) * Math.atan2(omega, a)));
}
