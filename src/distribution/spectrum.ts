/**
 * ∫ p(x) e^(itx) dx for a fixed piecewise polynomial p, at any t. A panel that the wave turns on is integrated exactly
 * by Filon's method. All the panels within a radian of 0 are summed at once, from the Taylor series Σ (it)ᵏ ∫ p xᵏ/k!.
 */
import { oscillatory, phase, type Polynomial } from "../quadrature/index.js";
import type { Complex } from "../types.js";

/** Terms of the Taylor series of e^(itx): 1/18! is 1.6e-16, so these give 16 digits for |tx| ≤ 1. */
const TERMS = 18;

/** Legendre's recurrence x·P_j = (j·P_(j−1) + (j + 1)·P_(j+1))/(2j + 1), by the coefficient that it feeds. */
const FROM_BELOW = Array.from({ length: TERMS }, (_, j) => j / (2 * j - 1));
const FROM_ABOVE = Array.from({ length: TERMS }, (_, j) => (j + 1) / (2 * j + 3));

interface Panel extends Polynomial {
  /** The largest |x| on the panel. */
  radius: number;
  /** ∫ p(x) (x/radius)ᵏ/k! dx over this panel and all those nearer to 0. */
  moments: number[];
}

/** The moments of one panel. Multiplying a Legendre series by x only mixes neighbouring coefficients. */
function momentsOf({ a, b, coefficients }: Polynomial, radius: number): number[] {
  const middle = (a + b) / 2 / radius;
  const half = (b - a) / 2 / radius;
  const c = coefficients.slice(0, TERMS);
  while (c.length <= TERMS) c.push(0);
  const moments: number[] = [];
  for (let k = 0; k < TERMS; k++) {
    moments.push((b - a) * c[0]);
    for (let j = 0, below = 0; j < TERMS - 1 - k; j++) {
      const next = middle * c[j] + half * (FROM_BELOW[j] * below + FROM_ABOVE[j] * c[j + 1]);
      below = c[j];
      c[j] = next / (k + 1);
    }
  }
  return moments;
}

/** The panels in order of their distance from 0. */
function panelsOf(polynomials: readonly Polynomial[]): Panel[] {
  const panels = polynomials.map((polynomial) => {
    const { a, b, coefficients, error } = polynomial;
    const radius = Math.max(-a, b);
    return { a, b, coefficients, error, radius, moments: momentsOf(polynomial, radius) };
  });
  panels.sort((p, q) => p.radius - q.radius);
  for (let i = 1; i < panels.length; i++) {
    const [inner, outer] = [panels[i - 1], panels[i]];
    const ratio = inner.radius / outer.radius;
    for (let k = 0, power = 1; k < TERMS; k++, power *= ratio) outer.moments[k] += power * inner.moments[k];
  }
  return panels;
}

/** The transform of a panel and all those nearer to 0, by Horner's rule. */
function taylorSum({ moments, radius }: Panel, t: number): Complex {
  const angle = t * radius;
  let even = 0;
  let odd = 0;
  for (let k = TERMS - 2; k >= 0; k -= 2) {
    even = moments[k] - angle * angle * even;
    odd = moments[k + 1] - angle * angle * odd;
  }
  return { re: even, im: angle * odd };
}

/** The transform for t ≥ 0. */
export function spectrum(polynomials: readonly Polynomial[]): (t: number) => Complex {
  const panels = panelsOf(polynomials);
  return (t) => {
    let re = 0;
    let im = 0;
    let i = panels.length - 1;
    // Neighbours share an edge, and so its phase.
    let edge = NaN;
    let atEdge = { re: 0, im: 0 };
    for (; i >= 0 && t * panels[i].radius > 1; i--) {
      const { a, b, coefficients } = panels[i];
      const atB = b === edge ? atEdge : undefined;
      edge = a;
      atEdge = phase(t, a);
      const part = oscillatory(coefficients, a, b, t, atEdge, atB);
      re += part.re;
      im += part.im;
    }
    const inner = i < 0 ? { re: 0, im: 0 } : taylorSum(panels[i], t);
    return { re: re + inner.re, im: im + inner.im };
  };
}
