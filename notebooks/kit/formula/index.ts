/** "longtail/formula": text to a function, with its derivatives and its TeX. */
import { checkNumber, describe, NOT_NAN, type Rule } from "../../../src/arguments.js";
import type { Amplitude } from "../../../src/types.js";
import { plainCharacters } from "./characters.js";
import { derivatives, MAX_ORDER } from "./derivatives.js";
import { explicit } from "./explicit.js";
import { findVariable, isBuiltIn, lookUp, readParameters } from "./names.js";
import { MAX_LENGTH, MAX_TERMS, refuse } from "./refusal.js";
import { toTex } from "./tex.js";
import { nest, tokenize } from "./tokens.js";
import { compile, parse } from "./tree.js";
import { unwrap } from "./unwrap.js";

/** A function of one variable that also knows its derivatives and how it is typeset. */
export type Formula = Amplitude & {
  /**
   * [f(x), f′(x), f″(x), …]: order + 1 numbers, from the rules of calculus, for any order up to 100.
   * A derivative that does not exist at x, or that rounding has ruined, is NaN.
   */
  derivatives(x: number, order: number): number[];
  /** The formula in TeX, as it was understood. */
  tex: string;
};

const ORDER: Rule = [`a whole number from 0 to ${MAX_ORDER}`, (n) => Number.isInteger(n) && n >= 0 && n <= MAX_ORDER];

/**
 * Turns text into a function of x. Write it as on paper, or paste it from TeX, Python, MATLAB or JavaScript.
 * Here ^ is a power and log is the natural logarithm. Text that could mean two things, such as 1/2x, is refused.
 *
 * @param parameters Values for any other names in the text.
 * @example
 * const f = formula("exp(-αx)/√x", { alpha: 0.5 });
 * f(4); // 0.0677
 * f.derivatives(4, 2); // [f(4), f′(4), f″(4)]
 */
export function formula(text: string, parameters: Readonly<Record<string, number>> = {}): Formula {
  if (typeof text !== "string") throw new TypeError(`text must be a string such as "1/x", but got ${describe(text)}`);
  if (text.length > MAX_LENGTH) refuse(`it is too long. The limit on length is ${MAX_LENGTH} characters.`);
  const constants = readParameters(parameters);

  const { body, declared, assigned, dialect } = unwrap(plainCharacters(text));
  if (body === "") refuse('it is empty. Try something like "1/sqrt(x)".');
  const tokens = tokenize(body);
  const variable = findVariable(tokens, declared, constants);
  const named = lookUp(tokens, variable, constants);
  if (named.filter(({ kind }) => kind !== "sign").length > MAX_TERMS) {
    refuse(`it is too long. The limit is ${MAX_TERMS} numbers and names.`);
  }
  // "y = 1/x" only names the formula, but "a = 2" and "x = 1/x" would set something.
  const sets = !named.some(({ kind }) => kind === "variable") && assigned !== "y" && assigned !== "f";
  if (assigned && (sets || assigned === variable || constants.has(assigned) || isBuiltIn(assigned))) {
    refuse(`it would assign to ${assigned}, and a formula can assign nothing. Give only what follows the =.`);
  }
  const tree = parse(explicit(nest(named), dialect), variable, constants);

  return Object.assign(compile(tree), {
    derivatives(x: number, order: number): number[] {
      checkNumber("x", x, NOT_NAN);
      checkNumber("order", order, ORDER);
      return derivatives(tree, x, order);
    },
    tex: toTex(tree),
  });
}
