import { type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, abs, sqrt } = Math;

type Series = { d: (m: number, x: number) => number; N: number; omega: number };

/** Three terms of a cosine's tail. Each option, when given, makes one mistake. */
function threeTerms(
  { d, N, omega }: Series,
  { cut = ((N - 0.5) * PI) / omega, alternation = -1, stride = 2, stretch = omega, count = 3 } = {},
): number {
  const term = (k: number): number => (alternation ** k * d(stride * k, cut)) / stretch ** (2 * k);
  return ((-1) ** N * [0, 1, 2].slice(0, count).reduce((sum, k) => sum + term(k), 0)) / omega;
}

/** The tail of sin(x)/√x beyond Nπ: √(2π) (½ − S(√(2N))), with Fresnel's integral S from mpmath. */
const ROOT_TAIL: Record<number, number> = { 2: 0.3924986879774687, 3: -0.3232037938179107, 4: 0.2808200906912789 };

/** The first ten terms of that tail's series. */
function rootTerms(N: number): number[] {
  const terms = [(-1) ** N / sqrt(N * PI)];
  for (let k = 0; k < 9; k++) terms.push((-terms[k] * (2 * k + 0.5) * (2 * k + 1.5)) / (N * PI) ** 2);
  return terms;
}

/** The terms before the smallest, and a share of the smallest itself. */
function stopped(terms: number[], share: number): number {
  const sizes = terms.map(abs);
  const k = sizes.indexOf(Math.min(...sizes));
  return terms.slice(0, k).reduce((sum, term) => sum + term, share * terms[k]);
}

export const exercises: Record<string, Exercise> = {
  "3.1": numberExercise({
    given: { x: 3 * PI },
    answer: ({ x }) => 2 / x ** 3,
    relTol: 0.02,
    slips: [
      {
        gives: (_, right) => -right,
        say: "The size is right. The term has the sign (−1)^(N+1), and N is odd.",
      },
      { gives: ({ x }) => 1 / x ** 3, say: "Differentiating −1/x² brings down a factor 2." },
      { gives: () => 0.00214, say: "That is the true error. What does the first term of (9) make of it?" },
      { gives: () => 2 / 27, say: "You have used f″(N). The cut is at x = Nπ." },
      ...[1, -1].map((sign) => ({
        gives: ({ x }: { x: number }) => sign / x ** 2,
        say: "That comes from f′. At a zero of the sine the slope drops out, and the error starts with f″.",
      })),
      {
        gives: ({ x }, right) => right - 1 / x,
        say: "That is the improved tail, from (7). The question asks for the error of one point alone.",
      },
    ],
    praise: "The one-point value is too far below zero, by about f″ at the cut.",
    nudge: "Give the term t₁, to three digits or as an expression.",
  }),

  "3.2": numberExercise({
    given: {},
    answer: () => 2 ** 6,
    relTol: 0.05,
    slips: [
      { gives: () => 2 ** 5, say: "That is what the paper's bound suggests. The error falls one power faster." },
      { gives: () => 2 ** 8, say: "That is the factor for three terms. Which term does (7) leave out?" },
      { gives: () => 2 ** 4, say: "That is the factor for one point. Which term does (7) leave out?" },
      { gives: () => 2 ** 2, say: "That is the factor for the tail itself, with no correction." },
      { gives: () => 2 ** 4.5, say: "That is the factor for 1/√x. Here γ is −2." },
      { gives: () => 2 ** -6, say: "The error is multiplied by that. What is it divided by?" },
      ...[6, -6].map((power) => ({
        gives: () => power,
        say: "You have found the power of N. What does doubling N do to that power?",
      })),
    ],
    praise: "The error falls as N^(γ − 2k), with γ = −2 and k = 2.",
  }),

  "3.3": functionExercise<Series>({
    cases: [
      { d: (m, x) => (-0.5) ** m * Math.exp(-x / 2), N: 2, omega: 1 },
      { d: (m, x) => (-0.5) ** m * Math.exp(-x / 2), N: 3, omega: 2 },
      { d: (m, x) => (-0.2) ** m * Math.exp(-x / 5), N: 4, omega: 0.5 },
    ],
    answer: (given) => threeTerms(given),
    slips: [
      {
        gives: (given) => threeTerms(given, { cut: (given.N * PI) / given.omega }),
        say: "You have cut at Nπ, where the cosine has a crest or a trough. Its N-th zero is at (N − ½)π.",
      },
      {
        gives: (given) => threeTerms(given, { cut: (given.N - 0.5) * PI }),
        say: "The zeros of cos ωx move with ω: the cut is where ωx = (N − ½)π.",
      },
      { gives: (given) => threeTerms(given, { alternation: 1 }), say: "The signs of the terms must alternate." },
      { gives: (given) => threeTerms(given, { count: 2 }), say: "That is two terms. The third has d(4, cut) in it." },
      { gives: (given) => threeTerms(given, { stride: 1 }), say: "The series uses the derivatives 0, 2 and 4." },
      ...[1, 0].map((power) => ({
        gives: (given: Series) => threeTerms(given, { stretch: 1 }) * given.omega ** power,
        say: "It is right for ω = 1. There is a factor 1/ω from dx, and one more for each derivative.",
      })),
    ],
    praise: "Each term gains two derivatives, a change of sign and a factor 1/ω².",
  }),

  "3.4": numberExercise({
    given: {},
    answer: () => 6,
    relTol: 0,
    slips: [
      { gives: () => 7, say: "That counts the smallest term too. Stop just before it." },
      { gives: () => 5, say: "The next term is still smaller than the last. Have you counted t₀?" },
      { gives: () => 12, say: "That is the order of the derivative in the smallest term. Each term takes two." },
    ],
    praise: "The terms turn round where the order of the derivative is about x itself.",
    nudge: "Give a whole number: how many rows of the table lie above the smallest term?",
  }),

  "3.5": functionExercise<{ terms: number[]; N: number }>({
    cases: [2, 3, 4].map((N) => ({ terms: rootTerms(N), N })),
    answer: ({ terms }) => stopped(terms, 0.5),
    accepts: (value, { terms, N }) => abs(value - ROOT_TAIL[N]) <= abs(stopped(terms, 0) - ROOT_TAIL[N]) / 5,
    slips: [
      {
        gives: ({ terms }) => stopped(terms, 0),
        say: "That is the stop before the smallest term, the one to beat. What fraction of that term is its error?",
      },
      {
        gives: ({ terms }) => stopped(terms, 1),
        say: "With the whole of the smallest term, you overshoot by about as much as you fell short.",
      },
      {
        gives: ({ terms }) => stopped(terms, -0.5),
        say: "That goes the wrong way. The term carries its own sign.",
      },
      {
        gives: ({ terms }) => stopped(terms, 0.5) - stopped(terms, 0),
        say: "That is the extra piece alone. Add it to the total.",
      },
      {
        gives: ({ terms }) => terms.reduce((sum, term) => sum + term),
        say: "That adds every term, the growing ones too. Find the smallest first.",
      },
    ],
    praise: "That is closer than any whole number of terms can come.",
    nudge: "It needs at most a fifth of the error of stopping before the smallest term. The hint below may help.",
  }),
};
