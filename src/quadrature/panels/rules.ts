/**
 * Where a panel samples f. The standard rule has the Gauss–Lobatto nodes, and the others are Leja sequences round it.
 * The rules are nested, so a panel that needs more samples keeps the ones it has.
 */

/** Samples in the standard rule: the fewest that resolve a power of x on [a, 4a] to about eleven digits. */
const STANDARD_SIZE = 24;

/** Each size adds a digit or two, and is a multiple of 4. Past the last, two halves are the better buy. */
const SIZES = [12, 16, 20, STANDARD_SIZE, 28, 32, 36, 40, 48, 56, 64];

/**
 * A rule's Lebesgue constant is how much interpolation can magnify errors in the samples. It is 2.7 for the standard
 * rule, and from 5 to 13 for the others, whose nodes are uneven: about this many times more.
 */
export const UNEVEN = 4;

export interface Rule {
  /** In [−1, 1], in order. They include ±1, so no jump can hide between two panels, and never 0. */
  nodes: number[];
  /** Its Lebesgue constant, as a multiple of the standard rule's. */
  lebesgue: number;
  /** The widest gap between nodes, as a share of the panel. */
  gap: number;
}

/** The Legendre polynomials P₀(t), …, P_(count − 1)(t). */
export function legendre(t: number, count: number): number[] {
  const p = [1, t];
  for (let k = 1; k < count - 1; k++) p.push(((2 * k + 1) * t * p[k] - k * p[k - 1]) / (k + 1));
  return p;
}

/** The positive Gauss–Lobatto nodes, from 1 down, by Newton's method. */
function lobatto(n: number): number[] {
  return Array.from({ length: n / 2 }, (_, j) => {
    let t = Math.cos((Math.PI * j) / (n - 1));
    for (let step = 0; step < 8; step++) {
      const p = legendre(t, n);
      t -= (t * p[n - 1] - p[n - 2]) / (n * p[n - 1]);
    }
    return t;
  });
}

/** Leja's choice: each new pair ±t goes where it is furthest, as a product of distances, from those before. */
function addNodes(chosen: number[], candidates: number[], count: number): void {
  while (chosen.length < count) {
    const room = candidates.map((t) => Math.abs(chosen.reduce((product, s) => product * (t * t - s * s), 1)));
    chosen.push(candidates[room.indexOf(Math.max(...room))]);
  }
}

function ruleOf(positive: number[]): Rule {
  const left = positive.map((t) => -t).sort((s, t) => s - t);
  const nodes = [...left, ...left.map((t) => -t).reverse()];
  const gap = Math.max(...nodes.slice(1).map((t, j) => t - nodes[j])) / 2;
  return { nodes, lebesgue: nodes.length === STANDARD_SIZE ? 1 : UNEVEN, gap };
}

function nestedRules(): Rule[] {
  const standard = lobatto(STANDARD_SIZE);
  const chosen = standard.filter((_, j) => j % 2 === 0);
  addNodes(chosen, standard, STANDARD_SIZE / 2);
  // The innermost candidate and its mirror image cut the central gap in three. Any closer, and they would be twins.
  const innermost = Math.acos(standard[standard.length - 1] / 3);
  const anywhere = Array.from({ length: 400 }, (_, i) => Math.cos(((i + 1) * innermost) / 400));
  addNodes(chosen, anywhere, SIZES[SIZES.length - 1] / 2);
  return SIZES.map((size) => ruleOf(chosen.slice(0, size / 2)));
}

export const RULES = nestedRules();
/** The first try beside a breakpoint, and enough to see that f has vanished. */
export const SPARSE = RULES[0];
export const STANDARD = RULES[SIZES.indexOf(STANDARD_SIZE)];
export const DENSEST = RULES[RULES.length - 1];
