/** Decides what each name stands for: the variable, a parameter, a constant or a function. */
import { checkNumber, describe, FINITE, nearest } from "../../../src/arguments.js";
import { GREEK, NAME, plainCharacters, spelling } from "./characters.js";
import { FUNCTIONS } from "./functions.js";
import { ambiguous, refuse } from "./refusal.js";
import { type Special, specialFunction } from "./special/spellings.js";
import { beforeBracket, type Token, tokenize } from "./tokens.js";

/** Named numbers: e, π and the parameters. */
export type Constants = ReadonlyMap<string, number>;

const table = (entries: Record<string, string>): Map<string, string> => new Map(Object.entries(entries));

// prettier-ignore
const SYNONYMS = table({
  ln: "ln", power: "pow", fabs: "abs", absolute: "abs", sgn: "sign", cuberoot: "cbrt", cosec: "csc", cosech: "csch",
  cotan: "cot", tg: "tan", ctg: "cot", minimum: "min", maximum: "max", fmin: "min", fmax: "max",
});

/** Constants that are known only behind a prefix, as in Math.LN2. */
// prettier-ignore
const LIBRARY_CONSTANTS = new Map(Object.entries({
  LN2: Math.LN2, LN10: Math.LN10, LOG2E: Math.LOG2E, LOG10E: Math.LOG10E, SQRT2: Math.SQRT2, SQRT1_2: Math.SQRT1_2,
  tau: 2 * Math.PI,
}));

const READ_TWO_WAYS = new Map([
  ["sinc", ["sin(x)/x", "sin(pi*x)/(pi*x)"]],
  ["lg", ["log10(x)", "log2(x)"]],
]);

const IMAGINARY = ["i", "j", "I"];

/**
 * The listed name of an elementary function, in whatever case or spelling: ArcTan, arctg and atan are all atan.
 * The special functions are not among these, since their names are free for parameters: gamma, I0.
 */
function functionName(word: string): string | undefined {
  const [lower, base] = [word.toLowerCase(), /^log_(\d+|e)$/.exec(word)?.[1]];
  if (base) return FUNCTIONS.has(`log${base}`) ? `log${base}` : `log_${base}`;
  const inverted = /^(?:arc|arg|ar)(.+)/.exec(lower)?.[1];
  const name = inverted ? `a${SYNONYMS.get(inverted) ?? inverted}` : (SYNONYMS.get(lower) ?? lower);
  return (FUNCTIONS.has(name) && !specialFunction(name)) || name === "ln" ? name : undefined;
}

function constantName(word: string): string | undefined {
  return /^(?:M_)?pi$/i.test(word) ? "pi" : /^(?:M_)?e$/i.test(word) ? "e" : undefined;
}

export const isBuiltIn = (word: string): boolean => !!functionName(word) || word === "e" || constantName(word) === "pi";

/** Checks the parameters and copies them, so that a later change to the object changes nothing. */
export function readParameters(parameters: unknown): Constants {
  if (Object.prototype.toString.call(parameters) !== "[object Object]") {
    throw new TypeError(`parameters must be a plain object such as { a: 2 }, but got ${describe(parameters)}`);
  }
  const constants = new Map(Object.entries({ e: Math.E, pi: Math.PI }));
  for (const [key, value] of Object.entries(parameters as object)) {
    const reject = (cause: string): never => {
      throw new RangeError(`The parameter name ${describe(key)} ${cause}. Choose another.`);
    };
    const plain = plainCharacters(key).trim();
    const name = spelling(plain);
    if (!new RegExp(`^(?:${NAME})$`).test(plain)) reject("is not a name such as a, rate, x0 or α");
    if (name === "x") reject("is taken by the variable");
    if (isBuiltIn(name)) reject(`is taken by the ${functionName(name) ? "function" : "constant"} ${name}`);
    if (constants.has(name)) reject(`spells ${name} a second time`);
    checkNumber(`The parameter ${key}`, value, FINITE);
    constants.set(name, value);
  }
  return constants;
}

type Meaning = Pick<Token, "kind" | "text">;

/** The longest word that is tried as several names run together. */
const MAX_RUN = 16;

function meaning(word: string, variable: string, constants: Constants): Meaning | undefined {
  const name = spelling(word);
  if (name === variable) return { kind: "variable", text: name };
  const [constant, call] = [constants.has(name) ? name : constantName(word), functionName(word)];
  return constant ? { kind: "constant", text: constant } : call ? { kind: "function", text: call } : undefined;
}

/** Up to two ways to read a word as one known name or as several run together: xe, ax, xsin, lnx. */
function readings(word: string, variable: string, constants: Constants): Meaning[][] {
  const whole = meaning(word, variable, constants);
  if (whole || word.length > MAX_RUN) return whole ? [[whole]] : [];
  const endings: Meaning[][][] = [];
  endings[word.length] = [[]];
  for (let start = word.length - 1; start >= 0; start--) {
    endings[start] = [];
    for (let end = word.length; end > start && endings[start].length < 2; end--) {
      const first = endings[end].length > 0 && meaning(word.slice(start, end), variable, constants);
      if (!first) continue;
      // "sine" and "loge" are misspellings, not functions of e.
      const rests = endings[end].filter((rest) => first.kind !== "function" || rest[0]?.text !== "e");
      endings[start].push(...rests.map((rest) => [first, ...rest]));
    }
  }
  return endings[0];
}

/**
 * A word before a bracket as a special function, perhaps with factors run into it: erf, xJ_0.
 * Any other reading comes first, so jv(1 + x) is a product if j and v are parameters.
 */
function specialReading(word: string, variable: string, constants: Constants): [Meaning[], Special] | undefined {
  if (meaning(word, variable, constants)) return undefined;
  if (readings(word, variable, constants).some((reading) => !losesExponent(reading))) return undefined;
  for (let start = 0; start < Math.min(word.length, MAX_RUN); start++) {
    const special = specialFunction(word.slice(start));
    const [factors, other] = start === 0 ? [[]] : special ? readings(word.slice(0, start), variable, constants) : [];
    const plain = factors && !other && factors.every(({ kind }) => kind !== "function") && !losesExponent(factors);
    if (special && plain) return [factors, special];
  }
  return undefined;
}

/** Pasted from a PDF, an exponent of e drops onto the line: ex. */
function losesExponent(reading: Meaning[]): boolean {
  const e = reading.findIndex(({ text }) => text === "e");
  return e >= 0 && e < reading.length - 1 && reading[e + 1].kind !== "function";
}

const isLetter = (word: string): boolean => word.length === 1 || GREEK.has(spelling(word));

/** The variable is x if x is there, and otherwise the one letter that nothing else explains. */
export function findVariable(tokens: Token[], declared: string[], constants: Constants): string {
  if (declared.length > 0) {
    const free = declared.filter((name) => !constants.has(name) && !isBuiltIn(name));
    if (free.length === 0) refuse(`its variable ${declared[0]} is also the name of a parameter, constant or function.`);
    return free.includes("x") ? "x" : free[0];
  }
  const words = tokens.filter(({ kind, text }) => kind === "word" && readings(text, "", constants).length === 0);
  if (words.some(({ text }) => readings(text, "x", constants).length > 0)) return "x";
  const explains = (letter: string) => (word: Token) =>
    readings(word.text, letter, constants).length > 0 ||
    (beforeBracket(tokens, tokens.indexOf(word)) && !!specialReading(word.text, letter, constants));

  // A name that is always followed by a bracket, as in ψ(2), is a function.
  const values = words.filter((word) => !["(", "["].includes(tokens[tokens.indexOf(word) + 1]?.text));
  const names = values.map(({ text }) => spelling(text));
  const lowerCase = [...constants.keys()].map((name) => name.toLowerCase());
  const letters = [...new Set(["t", ...names.filter(isLetter)])]
    .filter((letter) => names.some((name) => name.includes(letter)))
    .filter((letter) => !IMAGINARY.includes(letter) && !lowerCase.includes(letter.toLowerCase()));
  // When no letter explains every word, the choice only decides which word the error is about.
  return letters.find((letter) => words.every(explains(letter))) ?? letters.find((l) => names.includes(l)) ?? "x";
}

const passing = (name: string): string => `pass a parameter: formula(text, { ${name.slice(0, 60)}: 1 }).`;

/** Passing a parameter would turn an unknown function into a factor, and Si(x) into x. Only a letter is likely one. */
function adviceFor(word: string, called: boolean): string {
  const asParameter = `To give it a value, ${passing(word)}`;
  if (called) {
    const letter = word.length === 1 && word !== "ζ";
    return letter ? asParameter : "If it is a number, put * before the bracket; if a function, write it in TypeScript.";
  }
  if (!specialFunction(word)) return asParameter;
  const asFunction = "As a function, it needs its argument in parentheses.";
  return /erf|bessel/i.test(word) ? asFunction : `${asFunction} ${asParameter}`;
}

function unknownName(word: string, called: boolean, variable: string, constants: Constants): never {
  const twoWays = READ_TWO_WAYS.get(word.replace("\\", "").toLowerCase());
  if (twoWays) ambiguous(word, twoWays[0], twoWays[1]);
  if (word.startsWith("\\")) refuse(`the TeX command ${word} is not supported.`);
  if (word === `d${variable}`) refuse(`give the function alone, without ${word}. If d is a number, pass { d: 1 }.`);

  // A power that was pasted from a PDF arrives on the line: x2, sin2x.
  const [, stem, digits, rest] = /^(\p{L}+)(\d+)(\p{L}*)$/u.exec(word) ?? [];
  const kind = stem && meaning(stem, variable, constants)?.kind;
  const advice = adviceFor(word, called);
  if (kind === "function" && rest) ambiguous(word, `${stem}(${digits}*${rest})`, `${stem}(${rest})^${digits}`);
  if (kind && kind !== "function" && !rest) {
    refuse(`the unknown name "${word}" is ambiguous. Write ${stem}^${digits} or ${stem}*${digits}. ${advice}`);
  }
  const imaginary = IMAGINARY.find((unit) => readings(word, variable, new Map([...constants, [unit, 0]])).length > 0);
  if (imaginary && (word === imaginary || !called)) {
    const ways = `pass it as a parameter, { ${imaginary}: 1 }, or make it the variable by starting with f(${imaginary}) =`;
    refuse(`"${word}" seems to hold the imaginary unit, and complex numbers are not supported. If it is real, ${ways}`);
  }

  const factor = word.slice(0, -variable.length);
  if (!called && word.endsWith(variable) && isLetter(factor)) {
    refuse(`unknown name "${word}". If it is ${factor} times ${variable}, ${passing(factor)}`);
  }

  const functions = [...FUNCTIONS.keys()].filter((name) => /^\w+$/.test(name)).concat("ln");
  const values = [variable, ...[...constants.keys()].reverse()];
  // Any letter is one slip from any other, so a lone one is taken for a slip only if its case is all that is wrong.
  // A short word before a bracket is far more often a function that is not listed: K0 is no slip for ln, nor Si for sin.
  const slips = isLetter(word) ? 0 : called ? Math.min(2, word.length - 2) : Infinity;
  const known = called ? [...functions, ...values] : [...values, ...functions];
  const guess = nearest(
    spelling(word).slice(0, 60),
    known.filter((name) => called || !specialFunction(name) || constants.has(name)),
    slips,
  );
  const hint =
    guess && !specialFunction(word) ? `The nearest known one is "${guess}", and the variable` : "The variable";
  const list = called ? ` The functions are ${functions.join(", ")}.` : "";
  refuse(`unknown name ${describe(word)}. ${hint} is ${variable}. ${advice}${list}`);
}

/** A special function's tokens. An order that is part of its name follows it in braces. */
function specialTokens({ name, subscript }: Special, variable: string, constants: Constants): Token[] {
  const order = subscript ? lookUp(tokenize(`{${subscript}}`), variable, constants) : [];
  return [{ kind: "function", text: name, touching: true, subscripted: subscript !== undefined }, ...order];
}

/** Replaces every word by what it means. */
export function lookUp(tokens: Token[], variable: string, constants: Constants): Token[] {
  const words = tokens.map(({ text }) => text);
  return tokens.flatMap((token, i) => {
    const { kind, text: word } = token;
    const called = words[i + 1] === "(" || words[i + 1] === "[";
    const placed = (parts: Omit<Token, "touching">[]): Token[] =>
      parts.map((part, k) => ({ ...part, touching: k > 0 || token.touching }));
    if (kind === "library") {
      const special = beforeBracket(tokens, i) && specialFunction(word.replace("\\", ""));
      if (special) return placed(specialTokens(special, variable, constants));
      const value = LIBRARY_CONSTANTS.get(word);
      if (value) return { ...token, kind: "number", text: String(value) };
      const found = meaning(word.replace("\\", ""), "", new Map()) ?? unknownName(word, true, variable, constants);
      return { ...token, ...found };
    }
    if (kind !== "word") return token;

    const bracket = beforeBracket(tokens, i);
    const [factors, special] = (bracket && specialReading(word, variable, constants)) || [];
    if (factors && special) return placed([...factors, ...specialTokens(special, variable, constants)]);

    const [one, other] = readings(word, variable, constants);
    if (!one || (one.length > 1 && READ_TWO_WAYS.has(word))) unknownName(word, bracket, variable, constants);
    const show = (parts: Meaning[]): string => parts.map(({ text }) => text).join(" ");
    if (other) ambiguous(word, show(one), show(other));
    if (losesExponent(one)) {
      const e = one.findIndex(({ text }) => text === "e");
      ambiguous(word, show(one), `${show(one.slice(0, e + 1))}^(${show(one.slice(e + 1))})`);
    }
    if (/^a(?:sin|cos|tan)h?$/.test(word) && constants.has("a") && !words.includes("a")) {
      ambiguous(`${word}, with a parameter a,`, `a*${word.slice(1)}(…)`, `arc${word.slice(1)}(…)`);
    }
    if (/^(?:[gG]amma|Γ|zeta|ζ)$/.test(word) && called && one[0].kind === "constant") {
      const asFunction = /ζ|zeta/.test(word)
        ? "the function is not available"
        : "for the function, rename the parameter";
      refuse(`${word}(…) is ambiguous. Write ${word}*(…) for a product; ${asFunction}.`);
    }
    return placed(one);
  });
}
