import { examine, formula, integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/10.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { E, PI, abs, cos, exp, max, sin } = Math;

type Wave = { weight: "sin" | "cos"; omega: number };

/** The largest error over twelve cuts from the N-th on, with one point or without. */
function worstError(f: (x: number) => number, { weight, omega }: Wave, N: number, withPoint: boolean) {
  const errorAt = (n: number) => {
    const from = ((weight === "cos" ? n - 0.5 : n) * PI) / omega;
    const tail = integrate(f, { weight, omega, from, absTol: 1e-12 }).value;
    return abs(tail - (withPoint ? onePoint(f, n, { weight, omega }) : 0));
  };
  return max(...range(N, N + 11).map(errorAt));
}

const SINE: Wave = { weight: "sin", omega: 1 };
const PLAIN: Wave = { weight: "cos", omega: 0 };
const SWAPPED: Wave = { weight: "cos", omega: 3 };
const [fast, slow] = [formula("cos(3x) / (1 + x)"), formula("sin(x) / (1 + x)")];

const matchesClosedForm = ({ nearPole, beyond, c }: Variables) =>
  nearPole.converged && beyond.converged && near(nearPole.value + beyond.value, (PI * sin(c)) / (2 * c), 1e-9);

export const claims = (variables: Variables): Claim[] => [
  {
    says: "some 100,000 times",
    holds: () => {
      let calls = 0;
      examine((x) => (calls++, 1 / (1 + x)), { weight: "sin", brief: true });
      return near(calls, 100_000, 0.6);
    },
  },
  {
    says: "over the whole line, is $\\pi/e$",
    holds: () => near(integrate(variables.lorentz, { weight: "cos", from: -Infinity }).value, PI / E, 1e-9),
  },
  {
    says: "give `integrate` the whole integrand, with `omega: 0`",
    holds: () => near(integrate(formula("sin(x^2)"), PLAIN).value, Math.sqrt(PI / 8), 1e-9),
  },
  { says: "do the same, writing `J0(x)`", holds: () => near(integrate(formula("J0(x)"), PLAIN).value, 1, 1e-9) },
  { says: "This is the **Cauchy principal value**", holds: () => matchesClosedForm(variables) },
  {
    says: "which tends to $2h'(c)$",
    holds: () => near(variables.folded(1e-5), 2 * (sin(1) / 2 + cos(1) / 4), 1e-8),
  },
  {
    says: "if you add two huge values of $g$, rounding spoils the cancellation",
    holds: () => {
      const { amplitude, folded } = variables;
      const g = (x: number) => amplitude(x) * cos(x);
      return abs(g(1 + 1e-9) + g(1 - 1e-9) - folded(1e-5)) > 0.1 && near(folded(1e-9), folded(1e-5), 1e-6);
    },
  },
  {
    says: "Far out, one point divides the error by 25, and no more however far you go",
    holds: () => {
      const f = formula("cos(0.2x) / x");
      return [100, 1000].every((N) => near(worstError(f, SINE, N, false) / worstError(f, SINE, N, true), 25, 0.02));
    },
  },
  {
    says: "the same integral with the roles swapped",
    holds: () => near(integrate(slow, SWAPPED).value, integrate(fast, SINE).value, 1e-8),
  },
  {
    says: "One point then needs less than a twentieth of the distance that it did",
    // Both errors fall like 1/x. The swapped cut 300 is as far out as the original's cut 100.
    holds: () => worstError(slow, SWAPPED, 300, true) < worstError(fast, SINE, 100, true) / 20,
  },
  {
    says: "each term gains only a factor of $3^2$",
    holds: () => near(worstError(slow, SWAPPED, 300, false) / worstError(slow, SWAPPED, 300, true), 9, 0.02),
  },
  {
    says: "The result is the **Abel limit**, the centre of the swing",
    // 1 − ∫ sin(x)/(1 + x) dx, by mpmath.
    holds: () => {
      const { damped, kept, cut } = variables;
      return near(damped(1e-6), 0.378550375764, 1e-5) && near(kept + cut / (1 + cut), 0.378550375764, 1e-4);
    },
  },
  {
    says: "The second has no such limit",
    // Damped, it is ¼ ln(1 + 4/ε²).
    holds: () =>
      [0.1, 0.01].every((eps) =>
        near(integrate((x) => (sin(x) / x) * exp(-eps * x), SINE).value, Math.log1p(4 / eps ** 2) / 4, 1e-8),
      ),
  },
  {
    says: "$0.3372$ in all",
    holds: () => near(integrate((y) => 1 / (0.5 + y), { weight: "sin", omega: 2, from: 0.5 }).value, 0.3372, 2e-4),
  },
  {
    says: "They come to $-1.336$ and $-0.370$",
    holds: () =>
      near(2 * cos(2) * integrate((u) => 1 / u, { ...SINE, to: 2 }).value, -1.336, 4e-4) &&
      near(integrate((x) => 1 / (x - 2), { ...SINE, from: 4 }).value, -0.37, 1e-3),
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "10.1", answer: 0.399, reply: /without the phase/ },
  { exercise: "10.1", answer: 0.5436, reply: /need their factors/ },
  { exercise: "10.2", answer: 0, reply: /centre/ },
  { exercise: "10.2", answer: 1, reply: /1\/ω is missing/ },
  { exercise: "10.3", answer: -1.336, reply: /Add the tail/ },
];

const FIRST = '"ln(1 + x) / (1 + x)"';

export const edits: Edit<Variables>[] = [
  { says: "or a function", from: FIRST, to: ["(x: number) => 1 / (1 + x)"] },
  { says: "a parameter", from: FIRST, to: ['formula("exp(-a x)", { a: 0.1 })'] },
  { says: "double each backslash", from: FIRST, to: ['"\\\\frac{1}{\\\\sqrt{x}}"'] },
  { says: 'or "cos"', from: '  weight: "sin", //', to: ['  weight: "cos", //'] },
  { says: "add an option such as `N: 20`", from: "  from: 0,", to: ["  from: 0, N: 20,"] },
  { says: "in place of `relTol`", from: "relTol: 1e-6", to: ["absTol: 1e-8"] },
  { says: "try 2.5", from: "c = 1;", to: ["c = 2.5;"], holds: matchesClosedForm },
  { says: "Take out `brief: true`", from: '"cos", brief: true', to: ['"cos"'] },
  { says: "Try `omega: 20`", from: "omega: 1, brief", to: ["omega: 20, brief"] },
  { says: "try 1e-4", from: "noise = 1e-7", to: ["noise = 1e-4"] },
];
