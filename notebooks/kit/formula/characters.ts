/** Typography, TeX and the habits of programming languages, reduced to plain characters. */
import { ambiguous, refuse } from "./refusal.js";

type Replacement = readonly [RegExp, string | ((match: string, ...groups: string[]) => string)];

const replaceAll = (text: string, replacements: readonly Replacement[]): string =>
  replacements.reduce((done, [pattern, by]) => done.replace(pattern, by as string), text);

const LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩ";
const SPELLINGS = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi
  chi psi omega Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`.split(/\s+/);

/** Greek letters by their names, which are also their TeX commands. */
export const GREEK = new Map(SPELLINGS.map((name, i) => [name, LETTERS[i]]));

/** A name: Latin letters and digits, or one Greek letter with its subscript. */
export const NAME = `[A-Za-z_]\\w*|[${LETTERS}](?:_?\\d+|_[A-Za-z]+)?`;

/** One spelling for each name, so that α is alpha and x_0 is x0. */
export const spelling = (name: string): string =>
  name.replace(/^[^\w]/, (letter) => SPELLINGS[LETTERS.indexOf(letter)] ?? letter).replace(/_(?=\d+$)/, "");

// Unicode's own normalisation (NFKC) would flatten x² into x2, so raised and lowered characters go first.
const UNICODE: readonly Replacement[] = [
  [/\u2062/g, " "], // invisible times
  [/\u2064/g, "+"], // invisible plus
  [/\p{Cf}|\p{Variation_Selector}/gu, ""], // byte-order marks, zero-width spaces, soft hyphens
  [/[\u0085\u2028\u2029]|\r\n?/g, "\n"],
  [/(?<![\p{L}\p{N})\]}|])³√/gu, "∛"],
  [/([⁰¹²³⁴-⁹]+)[⁄/]([₀-₉]+)/g, (_, above, below) => `(${above}/${below})`.normalize("NFKC")],
  [/[⁰¹²³⁴-ⁿⁱʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻᶿ](?:[.·˙ᐟ⁄]?[⁰¹²³⁴-ⁿⁱʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻᶿ])*/g, raised],
  [/[₀-₉ₐ-ₜᵢ-ᵥⱼ]+/g, (lowered) => `_{${lowered}}`],
  [/(?:(?<![\d.])(\d+) ?)?([¼-¾⅐-⅞])/g, (_, whole, part) => (whole ? `(${whole}+${part})` : `(${part})`)],
  [/(?<=\d)[𝑒ℯⅇ]/gu, " e"], // an italic e is never the e of 2e-3
  [/[º˚]/g, "°"],
  [/[^]+/, (text) => text.normalize("NFKC")],
  [/[−‐‒–—―➖]/g, "-"],
  [/[×·⋅∙•∗⋆✕✖⨯]/g, "*"],
  [/[÷∕⁄]/g, "/"],
  [/[ˆ∧]/g, "^"],
  [/[∣│]/g, "|"],
  [/[↦→⇒]/g, "=>"],
  [/≔/g, "="],
  [/х/g, "x"], // Cyrillic look-alikes
  [/е/g, "e"],
];

function raised(run: string): string {
  return `^(${run.replace(/[·˙]/g, ".").replace(/ᐟ/g, "/").replace(/ᵅ/g, "α")})`;
}

const NOTATIONS: readonly Replacement[] = [
  [/(?:\.\.\.|\\) *\n/g, " "], // a line that is continued
  [/\\\[([A-Z][a-z]+)\]/g, (whole, name) => GREEK.get(name.toLowerCase()) ?? whole], // Mathematica's \[Alpha]
  [/\\\\(?=[A-Za-z,;!])/g, "\\"], // backslashes doubled for a string
  [/\\left\s*(?:\||\\l?vert)/g, "\\lvert "],
  [/\\right\s*(?:\||\\r?vert)/g, "\\rvert "],
  [/\\(?:vert|mid)(?![A-Za-z])/g, "|"],
  [/\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|rm)(?![A-Za-z])|\\[,;:! ]/g, " "],
  [/\\([{}_])/g, "$1"],
  [/\\(?:mathrm|operatorname|text)\s*\{\s*([JYI])\s*\}_/g, " $1_"], // an upright Bessel function
  [/\\(?:math(?:rm|it|bf|sf|op)|operatorname|text(?:rm|it)?)\s*\{\s*(\w+)\s*\}/g, " $1 "],
  [/\\(?:cdot|times|ast)(?![A-Za-z])/g, "*"],
  [/\\div(?![A-Za-z])/g, "/"],
  [/\\(?:mapsto|to)(?![A-Za-z])/g, "=>"],
  [/\\(?:var)?([A-Za-z]+)/g, (command, name) => GREEK.get(name) ?? command],
  // Without braces, a command takes one character for each argument: \frac12, \frac1x, \sqrt2.
  [/\\[dtc]?frac\s*([\p{L}\d])/gu, "\\frac{$1}"],
  [/(\\[dtc]?frac\s*\{(?:[^{}]|\{[^{}]*\})*\}|\\sqrt(?![A-Za-z])(?:\[\w+\])?)\s*([\p{L}\d])(?![\d.])/gu, "$1{$2}"],
  [/\\[dtc]frac/g, "\\frac"],
  [/ *_\{ *([A-Za-z\d]+) *\}/g, "_$1 "],
  [/(?<=[\d.])\*\^(?=[+-]?\d)/g, "e"], // Mathematica's 1.5*^-3
  [/(?<![\w)] *)%(?=(?:pi|e)\b)/g, ""], // Scilab's and Maxima's %pi
];

/** What JavaScript leaves of \frac, \times, \right, \beta and their like in an ordinary string. */
const LOST_BACKSLASH = /\frac|\t(?:imes|an|heta|au|ext|frac)|\r(?:ight|ho|vert)|[\b]|\v(?:ar|ert)/;

export function plainCharacters(text: string): string {
  if (LOST_BACKSLASH.test(text)) {
    refuse("the backslashes of its TeX were lost in the string. Double them, or write String.raw`\\frac{1}{x}`.");
  }
  const decimal = /(?<![\d.])0·(\d+)/.exec(text);
  if (decimal) ambiguous(decimal[0], `0.${decimal[1]}`, `0*${decimal[1]}`);
  if (/[⁰¹²³⁴-ⁿˣ]\s*(?:\.?\^|\*\*)/.test(text)) ambiguous("a power of a superscript", "(x^2)^3", "x^(2^3)");
  return replaceAll(replaceAll(text, UNICODE), NOTATIONS);
}
