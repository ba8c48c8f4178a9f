/** Cuts plain text into numbers, names and signs, and gathers what stands between brackets or bars. */
import { describe } from "../../../src/arguments.js";
import { NAME } from "./characters.js";
import { ambiguous, checkDepth, refuse } from "./refusal.js";

export interface Token {
  /** A "word" is a name that has yet to be looked up, and a "library" word had a prefix such as `np.` or `\`. */
  kind: "number" | "word" | "library" | "variable" | "constant" | "function" | "sign" | "group";
  /** For a group, its opening bracket. */
  text: string;
  /** Whether it follows the token before it with no space between. */
  touching: boolean;
  inside?: Token[];
  /** For a Bessel function: its order is the token that follows, as in J_0(x). */
  subscripted?: boolean;
}

const MODULE = /(?:Math|math|np|numpy|jnp|sp|sym|sympy|scipy|mp|mpmath|torch|special|sc|sps|spec|ss)\./.source;
const PREFIX = `(?:${MODULE}(?:special\\.)?|std::)(?=[A-Za-z])`;
const NUMBER = /(?:\d+(?:_\d{3})*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/.source;
const SIGN = /\\(?:[lr]vert|frac)|\.?\*\*|\/\/|\.?[*/^]|[-+,|()[\]{}√∛∜]/.source;
const TOKEN = `(\\s*)(?:(${NUMBER})|(${SIGN})|${PREFIX}(\\w+)|\\\\([A-Za-z]+(?:_[A-Za-z\\d]+)?)|(${NAME})|(\\S))`;

const CLOSING = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "\\lvert": "\\rvert" }));
const CLOSERS = [...CLOSING.values()];
/** How deep a bar that could as well close a pair is still tried as opening one; it keeps the search short. */
const MAX_GUESSED_BARS = 4;

const STRANGERS: readonly [RegExp, string][] = [
  [/%/, "% could be a percentage, a remainder or a comment. Write 5% as 0.05, and leave comments out."],
  [/\/\//, "// could be floor division or a comment. Divide with /, and leave comments out."],
  [/!/, "the factorial ! is not among the functions. Write gamma(n + 1) for n!."],
  [/°/, "° is a unit, and angles are in radians. Write 30 degrees as 30*pi/180."],
  [/=/, "it has an = inside it. A formula cannot assign or compare: give one expression, and numbers as parameters."],
  [/[<>≤≥≠?]/, "comparisons and conditions are not arithmetic. Use min, max, abs or sign, or a plain function."],
  [/;/, "a semicolon (;) starts a second statement. Give one expression, with commas between arguments."],
  [/\./, "a dot (.) belongs in a number, or after a prefix such as Math. No property of an object is looked up."],
  [/['′’"]/, "quotes and primes (') have no meaning in a formula."],
  [/∫/, "give the function f alone, without ∫, the weight or dx."],
  [/\\/, "a backslash (\\) must start a TeX command such as \\frac or \\sqrt."],
];

function stranger(text: string): never {
  const code = text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const cause = STRANGERS.find(([pattern]) => pattern.test(text))?.[1];
  refuse(cause ?? `the character ${describe(text)} (U+${code}) has no meaning in a formula.`);
}

export function tokenize(text: string): Token[] {
  if (/[\p{L}\d)\]}] *\n\s*[\p{L}\d([{√\\]/u.test(text)) {
    refuse("it has several lines with no operator between them. Give one expression.");
  }
  const thousands = /\d,0\d\d/.exec(text)?.[0];
  if (thousands) refuse(`the comma in ${thousands} splits a number. Write 1000 with no comma, and 0.5 with a point.`);
  const spherical = /\b(?:sp|sym|sympy)\.([jy])n\b/.exec(text)?.[1];
  if (spherical) {
    const bessel = `bessel${spherical}`;
    ambiguous(
      `${spherical}n, which SymPy takes for spherical,`,
      `${bessel}(n, x)`,
      `sqrt(pi/(2x))*${bessel}(n+1/2, x)`,
    );
  }
  const matches = [...text.matchAll(new RegExp(TOKEN, "guy"))];
  return matches.map(([, space, number, sign, prefixed, command, word, other]) => {
    const touching = space === "";
    if (other || sign === "//") stranger(other ?? sign);
    if (sign) return { kind: "sign", text: sign.replace(".", ""), touching };
    if (word) return { kind: "word", text: word, touching };
    if (!number) return { kind: "library", text: prefixed ?? `\\${command}`, touching };
    const value = Number(number.replaceAll("_", ""));
    if (value === Infinity || (value === 0 && /^[^eE]*[1-9]/.test(number))) {
      refuse(`the number ${describe(number)} is too ${value ? "large" : "small"} for floating point.`);
    }
    return { kind: "number", text: String(value), touching };
  });
}

/** Whether a bracket follows the i-th token, perhaps after a subscript and a power, as in J_{1/2}^2(x). */
export function beforeBracket(tokens: Token[], i: number): boolean {
  let at = i + 1;
  const opens = (): boolean => isSign(tokens[at], ["(", "[", "{"]);
  function skipOperand(): void {
    if (isSign(tokens[at], ["-"])) at++;
    for (let depth = 0; at < tokens.length;) {
      depth += opens() ? 1 : isSign(tokens[at], [")", "]", "}"]) ? -1 : 0;
      at++;
      if (depth <= 0) return;
    }
  }
  if (tokens[i].text.endsWith("_")) skipOperand();
  if (isSign(tokens[at], ["^"])) {
    at++;
    skipOperand();
  }
  return opens();
}

/** Replaces each pair of brackets or bars, with all between them, by one token. */
export function nest(tokens: Token[]): Token[] {
  const whole = { text: "", inside: [] as Token[] };
  const open = [whole];
  for (const token of tokens) {
    const innermost = open[open.length - 1];
    if (token.kind === "sign" && CLOSING.has(token.text)) {
      const group = { ...token, kind: "group" as const, inside: [] };
      innermost.inside.push(group);
      checkDepth(open.push(group) - 1);
    } else if (!CLOSERS.includes(token.text)) {
      innermost.inside.push(token);
    } else if (token.text === CLOSING.get(innermost.text)) {
      innermost.inside = nestBars(innermost.inside);
      open.pop();
    } else {
      const partner = innermost === whole ? "closes nothing" : `cannot close "${innermost.text}"`;
      refuse(`its parentheses do not match: "${token.text}" ${partner}.`);
    }
  }
  if (open.length > 1) refuse(`its parentheses do not match: "${open[open.length - 1].text}" is never closed.`);
  return nestBars(whole.inside);
}

const isSign = (token: Token | undefined, signs: string[]): boolean => !!token && signs.includes(token.text);
const show = (tokens: Token[]): string =>
  tokens.map(({ text, inside }) => (inside ? `(${show(inside)})` : text)).join(" ");

/** A bar may open or close, so try both, closing first: |x|+2|x-1| is two pairs, and |x-2|x|| is one in another. */
function nestBars(tokens: Token[]): Token[] {
  if (!tokens.some(({ text }) => text === "|")) return tokens;
  const known = new Map<string, Token[][]>();
  /** Up to two ways of telling the bars from the i-th token on. */
  function readings(i: number, depth: number, afterValue: boolean): Token[][] {
    if (i === tokens.length) return depth === 0 ? [[]] : [];
    const key = `${i} ${depth} ${afterValue}`;
    let found = known.get(key);
    if (found) return found;
    let end = i;
    while (end < tokens.length && tokens[end].text !== "|") end++;
    if (end > i) {
      const rest = readings(end, depth, !["sign", "function"].includes(tokens[end - 1].kind));
      found = rest.map((reading) => [...tokens.slice(i, end), ...reading]);
    } else {
      const as = (text: string, rest: Token[][]): Token[][] => rest.map((r) => [{ ...tokens[i], text }, ...r]);
      const canOpen = !isSign(tokens[i + 1], ["*", "/", "^", "**", ","]);
      if (!afterValue) checkDepth(depth + 1);
      found = [
        ...(afterValue && depth > 0 ? as("\\rvert", readings(i + 1, depth - 1, true)) : []),
        ...(canOpen && (!afterValue || depth < MAX_GUESSED_BARS)
          ? as("\\lvert", readings(i + 1, depth + 1, false))
          : []),
      ].slice(0, 2);
    }
    known.set(key, found);
    return found;
  }

  const [first, second] = readings(0, 0, false);
  if (!first) refuse("its bars | do not pair up. Write abs(…) for an absolute value.");
  // Closing first reads |2|x|-1| as abs(2)*x*abs(-1), which is hardly likelier than abs(2*abs(x)-1).
  const doubtful = first.some(
    ({ text }, i) => text === "\\lvert" && i > 0 && first[i - 1].kind !== "sign" && isSign(first[i + 1], ["+", "-"]),
  );
  if (second && doubtful) {
    const [one, other] = [first, second].map((r) => show(r).replaceAll("\\lvert", "abs(").replaceAll("\\rvert", ")"));
    ambiguous("the pairing of its bars |", one, other);
  }
  return nest(first);
}
