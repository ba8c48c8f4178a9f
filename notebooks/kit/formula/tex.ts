/** Typesets a tree. Only checked names and numbers reach here, so nothing that was typed can become a command. */
import { GREEK } from "./characters.js";
import type { Tree } from "./tree.js";

/** The functions that TeX has a command for. */
const COMMANDS = /^(?:(?:arc)?(?:sin|cos|tan)|sec|csc|cot|sinh|cosh|tanh|coth|min|max)$/;

const parenthesised = (text: string): string => `\\left(${text}\\right)`;
const isSum = ({ name }: Tree): boolean => name === "+" || name === "-";

function nameToTex(name: string): string {
  const [, stem, subscript] = /^([A-Za-z]+)(?:_|(?=\d+$))([A-Za-z\d]+)$/.exec(name) ?? [];
  if (stem) return `${nameToTex(stem)}_{${subscript}}`;
  if (GREEK.has(name)) return `\\${name}`;
  return /^[A-Za-z]$/.test(name) ? name : `\\mathrm{${name.replaceAll("_", "\\_")}}`;
}

/** A term or factor that follows an operator, where a leading minus sign needs parentheses too. */
function operand(tree: Tree, sumsAreSafe = false): string {
  const text = toTex(tree);
  return text.startsWith("-") || (isSum(tree) && !sumsAreSafe) ? parenthesised(text) : text;
}

function powerToTex(base: Tree, exponent: string): string {
  const text = toTex(base);
  const call = /^(\\(?:sin|cos|tan|sinh|cosh|tanh|ln))(\\left.*)/.exec(text);
  if (call && base.args.length === 1 && base.name !== "square" && /^\d+$/.test(exponent))
    return `${call[1]}^{${exponent}}${call[2]}`;
  const bare = base.name === "abs" || (base.args.length === 0 && !text.includes("^"));
  return `${bare ? text : parenthesised(text)}^{${exponent}}`;
}

export function toTex({ name, args, value }: Tree): string {
  if (name === "")
    return String(value)
      .replace(/e\+?(.*)/, " \\cdot 10^{$1}")
      .replace(/^1 \\cdot /, "");
  if (args.length === 0) return nameToTex(name);
  const [a, b] = args;
  switch (name) {
    case "+":
    case "-":
      return `${toTex(a)} ${name} ${operand(b, name === "+")}`;
    case "(-)":
      return `-${operand(a)}`;
    case "*": {
      const [left, right] = [isSum(a) ? parenthesised(toTex(a)) : toTex(a), operand(b)];
      // A dot keeps 2·3 from reading as 23, 2·½ as two and a half, and γ·(…) as a function.
      const dot = /^(?:\d|\\frac)/.test(right) || (right.startsWith("\\left(") && /(?:[gG]amma|zeta)$/.test(left));
      return `${left}${dot ? " \\cdot " : "\\,"}${right}`;
    }
    case "/":
      if (a.name === "(-)") return `-\\frac{${toTex(a.args[0])}}{${toTex(b)}}`;
      return `\\frac{${toTex(a)}}{${toTex(b)}}`;
    case "pow":
      return powerToTex(a, toTex(b));
    case "square":
      return powerToTex(a, "2");
    case "exp":
      return `e^{${toTex(a)}}`;
    case "exp2":
      return `2^{${toTex(a)}}`;
    case "sqrt":
      return `\\sqrt{${toTex(a)}}`;
    case "cbrt":
      return `\\sqrt[3]{${toTex(a)}}`;
    case "besselj":
    case "bessely":
    case "besseli":
      return `${name.slice(-1).toUpperCase()}_{${toTex(a)}}${parenthesised(toTex(b))}`;
    case "abs":
      return `\\left|${toTex(a)}\\right|`;
  }
  return functionToTex(name) + parenthesised(args.map(toTex).join(", "));
}

function functionToTex(name: string): string {
  if (name === "gamma") return "\\Gamma";
  if (name === "log") return "\\ln";
  if (name === "log2" || name === "log10") return `\\log_{${name.slice(3)}}`;
  const spelt = name.replace(/^a(?=\w{3}$)/, "arc").replace(/^a(?=\w{3}h$)/, "ar");
  return COMMANDS.test(spelt) ? `\\${spelt}` : `\\operatorname{${spelt}}`;
}
