import { type Amplitude, formula, integrate, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/13.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, cbrt, cos, exp, hypot, sin, sqrt } = Math;

const J0 = formula("J0(x)");
const J1 = formula("J1(x)");
const plain = (h: Amplitude, from: number) => integrate(h, { weight: "cos", omega: 0, from });

/** From mpmath's quadosc, for f = 1/(1 + x) and the tenth zero of each wave. */
const CHIRP_TAIL = 0.0134822379449;
const BESSEL_TAIL = 0.00453885279965;

export const claims = (variables: Variables): Claim[] => {
  const { A, area, besselTail, besselZero, chirpPoint, chirpTail, cut, f, frequency, fromCut } = variables;
  const { fromRim, fromStationary, outside, root, slowing, zero } = variables;
  const darkRing = (k: number) => root(J1, k * PI, (k + 1) * PI);
  const fresnel = (wave: Amplitude, from: number, to: number) => area((x) => wave(x * x), from, to);
  return [
    {
      says: "a half-cycle there should be about $\\pi/g'(x)$ wide",
      holds: () => [3, 10, 100].every((N) => near(zero(N + 1) - zero(N), PI / frequency(zero(N)), 0.25 / N)),
    },
    {
      says: "one point at the tenth zero is within 0.2% of the whole tail",
      holds: () => near(chirpTail(10), CHIRP_TAIL, 1e-8) && near(chirpPoint(10), CHIRP_TAIL, 0.002),
    },
    {
      says: "Both tend to $\\sqrt{\\pi/8} = 0.6267$",
      holds: () =>
        near(sqrt(PI / 8), 0.6267, 1e-4) &&
        [sin, cos].every((wave) => near(fresnel(wave, 0, Infinity), sqrt(PI / 8), 1e-9)),
    },
    {
      says: "\\approx -\\frac{\\sin b^2}{2b}, \\qquad \\int_b^\\infty \\sin x^2 \\,dx \\approx \\frac{\\cos b^2}{2b}",
      holds: () =>
        range(1, 5, 0.5).every((b) => {
          const across = fresnel(cos, b, Infinity) + sin(b * b) / (2 * b);
          const up = fresnel(sin, b, Infinity) - cos(b * b) / (2 * b);
          return hypot(across, up) < 1 / (4 * b ** 3);
        }),
    },
    {
      says: "their height is $\\sqrt{2/(\\pi x)}$",
      holds: () => range(30, 40).every((x) => near(hypot(J0(x), J1(x)), sqrt(2 / (PI * x)), 0.01)),
    },
    {
      says: "J_0' = -J_1, \\qquad (x J_1)' = x J_0",
      holds: () =>
        [1, 5, 20].every((b) => near(area(J1, 0, b), 1 - J0(b), 1e-9)) &&
        [1, 5, 20].every((b) =>
          near(
            area((x) => x * J0(x), 0, b),
            b * J1(b),
            1e-9,
          ),
        ),
    },
    {
      says: "one point at the tenth zero is off by about 0.4%",
      holds: () => {
        const b = besselZero(10);
        return near(besselTail(b), BESSEL_TAIL, 1e-8) && near((-f(b) * J1(b)) / BESSEL_TAIL - 1, 0.004, 0.05);
      },
    },
    {
      says: "For $J_0(\\omega x)$ it is $-f(b) J_1(\\omega b)/\\omega$",
      holds: () => {
        const b = besselZero(10) / 3;
        return near(
          (-f(b) * J1(3 * b)) / 3,
          area((x) => f(x) * J0(3 * x), b, Infinity),
          0.004,
        );
      },
    },
    {
      says: "and one point is exact",
      holds: () => range(1, 20).every((omega) => near(A(omega), fromRim(omega), 1e-8)),
    },
    {
      says: "One point alone has even the wrong sign. For $f = 1/(1 + x)$, two come within 1%",
      holds: () => fromCut < 0 && near(fromCut + fromStationary, area(slowing, cut, Infinity), 0.01),
    },
    {
      says: "Two points cost the same however many half-cycles lie between them",
      holds: () => {
        const far = (x: number) => f(x) * sin((x - 300) ** 2);
        const start = 300 - sqrt(2000 * PI);
        const twoPoints = f(start) / (2 * (start - 300)) + f(300) * sqrt(PI / 2);
        return near(area(far, start, 300) + area(far, 300, Infinity), twoPoints, 1e-4);
      },
    },
    {
      says: "the share of the light that falls beyond $r = b$",
      // The whole screen gets 4π.
      holds: () => near(plain((w) => 2 * PI * w * fromRim(w) ** 2, 0).value, 4 * PI, 1e-8),
    },
    { says: "$b = 3.83$", holds: () => near(darkRing(1), 3.83, 1e-3) },
    {
      // Rayleigh's closed form for the light outside a circle is J₀² + J₁².
      says: "16% of the light misses the spot, and 2% lies beyond even the tenth dark ring",
      holds: () =>
        [darkRing(1), darkRing(10)].every((b) => near(outside(b), J0(b) ** 2 + J1(b) ** 2, 1e-8)) &&
        near(outside(darkRing(1)), 0.16, 0.02) &&
        near(outside(darkRing(10)), 0.02, 0.02),
    },
    {
      says: "= \\frac{2}{\\pi b}",
      holds: () => range(1, 10).every((k) => near(2 / (PI * darkRing(k)), J0(darkRing(k)) ** 2, 0.03)),
    },
    {
      says: "$-1/(3b^2) = -0.0531$. The true value is $-0.0529$",
      holds: () =>
        near(-1 / (3 * cbrt(5 * PI) ** 2), -0.0531, 1e-3) &&
        near(plain((x) => sin(x ** 3), cbrt(5 * PI)).value, -0.0529, 1e-3),
    },
    {
      says: "Just one of these has an integral from 1 to $\\infty$",
      holds: () =>
        integrate((u) => u ** (-1 / 3) / 3, { weight: "sin", from: 1 }).converged &&
        ["x sin(x^2)", "sin(sqrt(x)) / sqrt(x)", "J0(x)^2"].every((text) => !plain(formula(text), 1).converged),
    },
    {
      says: "leaves $L(b) = 0.924$. The middle of the shadow is almost as bright as if there were no disc",
      holds: () => {
        const behind = (b: number) => plain((x) => exp((-x * x) / 400) * sin(x * x) * 2 * x, b).value;
        return near(behind(sqrt(10 * PI)), 0.924, 1e-3) && near(behind(0), 1, 1e-4);
      },
    },
    {
      says: "f(c) \\sqrt{\\frac{2\\pi}{g''(c)}} \\; \\sin\\Big(g(c) + \\frac{\\pi}{4}\\Big)",
      holds: () =>
        near(
          area((x) => exp(-x * x) * sin(1 + 100 * x * x), -6, 6),
          sqrt((2 * PI) / 200) * sin(1 + PI / 4),
          0.002,
        ),
    },
    {
      says: "\\frac{1}{2x^2} \\,dx = \\frac{1}{2b}",
      holds: () =>
        [1, 3, 10].every((N) =>
          near(
            area((x) => (sin(x) / x) ** 2, N * PI, Infinity),
            1 / (2 * N * PI),
            0.06 / N ** 2,
          ),
        ),
    },
    { says: "as it does even for $f = 1$", holds: () => near(area(J0, 0, Infinity), 1, 1e-9) },
  ];
};

export const mistakes = (): Mistake[] => [
  { exercise: "13.1", answer: 0.0531, reply: /N is odd/ },
  { exercise: "13.1", answer: -1, reply: /local frequency/ },
  { exercise: "13.1", answer: -1 / (5 * PI), reply: /its slope/ },
  { exercise: "13.1", answer: -1 / (75 * PI ** 2), reply: /cube root/ },
  { exercise: "13.2", answer: "a", reply: /do not shrink/ },
  { exercise: "13.2", answer: "c", reply: /slows down/ },
  { exercise: "13.2", answer: "d", reply: /never negative/ },
  { exercise: "13.3", answer: (f, b, omega) => (f(b) * J1(omega * b)) / omega, reply: /zero at this cut/ },
  { exercise: "13.3", answer: (f, b, omega) => (-f(b) * J0(omega * b)) / omega, reply: /two minus signs/ },
  { exercise: "13.3", answer: (f, b, omega) => f(b) * J0(omega * b), reply: /1\/ω is missing/ },
  { exercise: "13.3", answer: (f, b, omega) => (f(b) * J0(b)) / omega, reply: /at ωb/ },
  { exercise: "13.4", answer: 0.0825, reply: /belongs to f/ },
  { exercise: "13.4", answer: 10.36, reply: /local frequency/ },
  { exercise: "13.4", answer: 0.855, reply: /brightness/ },
  { exercise: "13.5", answer: (f, g, bend) => f * sqrt(PI / (2 * bend)) * sin(g + PI / 4), reply: /one side/ },
  { exercise: "13.5", answer: (f, g) => f * sqrt(PI) * sin(g + PI / 4), reply: /dx/ },
  { exercise: "13.5", answer: (f, g, bend) => f * sqrt(PI / bend) * sin(g + PI / 4), reply: /√2/ },
  { exercise: "13.5", answer: (f, _, bend) => f * sqrt(PI / bend), reply: /two parts/ },
];

const onePointIsClose = ({ chirpPoint, chirpTail }: Variables) => near(chirpPoint(10), chirpTail(10), 0.003);
const secondPointMends = ({ area, cut, fromCut, fromStationary, slowing }: Variables) =>
  fromCut < 0 && near(fromCut + fromStationary, area(slowing, cut, Infinity), 0.01);

export const edits: Edit<Variables>[] = [
  { says: 'try "x^3" or "3 x"', from: '"x^2"', to: ['"x^3"', '"3 x"'], holds: onePointIsClose },
  {
    says: 'try "1 / sqrt(x)"',
    from: '"1 / (1 + x)"',
    to: ['"1 / sqrt(x)"'],
    holds: (variables) => onePointIsClose(variables) && secondPointMends(variables),
  },
  {
    says: "try exp(-x * x)",
    from: "=> 1;",
    to: ["=> exp(-x * x);"],
    holds: ({ A, fromRim }) =>
      fromRim(0.5) < 0.6 * A(0.5) && [8.5, 11.5, 15, 18].every((crest) => near(fromRim(crest), A(crest), 0.1)),
  },
  { says: "try 20", from: "between = 10;", to: ["between = 20;"], holds: secondPointMends },
];
