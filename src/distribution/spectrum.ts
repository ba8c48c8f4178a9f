/** ∫ p(x) e^(itx) dx for one fixed set of panels, quickly, at any t. */
import { oscillatory, phase, type Polynomial } from "../quadrature/index.js";
import type { Complex } from "../types.js";

/** Terms of the Taylor series of e^(itx) that give 16 digits for |tx| ≤ 1. */
const TERMS = 18;

/** A coefficient whose whole area is below this is dropped. */
const NO_AREA = 1e-18;

interface Band {
  a: number;
  b: number;
  coefficients: number[];
  /** The largest |x| on the panel. */
  radius: number;
  /** ∫ p(x) (x/radius)^k/k! dx over this panel and all those nearer to 0. */
  moments: number[];
}

/** The moments of one panel. Multiplying a Legendre series by x only mixes neighbouring coefficients. */
function momentsOf(a: number, b: number, coefficients: number[], radius: number): number[] {
  const middle = (a + b) / 2 / radius;
  const half = (b - a) / 2 / radius;
  const c = coefficients.slice(0, TERMS);
  while (c.length <= TERMS) c.push(0);
  const moments = c.slice(0, TERMS);
  for (let k = 0; k < TERMS; k++) {
    moments[k] = (b - a) * c[0];
    for (let j = 0, below = 0; j < TERMS - 1 - k; j++) {
      const next = middle * c[j] + half * (UP[j] * below + DOWN[j] * c[j + 1]);
      below = c[j];
      c[j] = next / (k + 1);
    }
  }
  return moments;
}

const UP = Array.from({ length: TERMS }, (_, j) => j / (2 * j - 1));
const DOWN = Array.from({ length: TERMS }, (_, j) => (j + 1) / (2 * j + 3));

function bandsOf(polynomials: readonly Polynomial[]): Band[] {
  const bands: Band[] = [];
  for (const { a, b, coefficients: all } of polynomials) {
    let count = all.length;
    while (count > 0 && Math.abs(all[count - 1]) * (b - a) < NO_AREA) count--;
    const coefficients = all.slice(0, count);
    const radius = Math.max(-a, b);
    if (count > 0) bands.push({ a, b, coefficients, radius, moments: momentsOf(a, b, coefficients, radius) });
  }
  bands.sort((p, q) => p.radius - q.radius);
  for (let i = 1; i < bands.length; i++) {
    const ratio = bands[i - 1].radius / bands[i].radius;
    for (let k = 0, power = 1; k < TERMS; k++, power *= ratio) bands[i].moments[k] += power * bands[i - 1].moments[k];
  }
  return bands;
}

/** The transform for t ≥ 0. All the panels within a radian of 0 are summed at once, from their moments. */
export function spectrum(polynomials: readonly Polynomial[]): (t: number) => Complex {
  const bands = bandsOf(polynomials);
  return (t) => {
    let re = 0;
    let im = 0;
    let i = bands.length - 1;
    // Neighbours share an edge, and so its phase.
    let edge = NaN;
    let atEdge = { re: 0, im: 0 };
    for (; i >= 0 && t * bands[i].radius > 1; i--) {
      const { a, b, coefficients } = bands[i];
      const atB = b === edge ? atEdge : undefined;
      edge = a;
      atEdge = phase(t, a);
      const part = oscillatory(coefficients, a, b, t, atEdge, atB);
      re += part.re;
      im += part.im;
    }
    if (i < 0) return { re, im };
    const { moments, radius } = bands[i];
    const angle = t * radius;
    let even = 0;
    let odd = 0;
    for (let k = TERMS - 2; k >= 0; k -= 2) {
      even = moments[k] - angle * angle * even;
      odd = moments[k + 1] - angle * angle * odd;
    }
    return { re: re + even, im: im + angle * odd };
  };
}
