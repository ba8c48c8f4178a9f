/**
 * From explicit notation to a tree that holds nothing but numbers, the variable and listed functions.
 * mathjs does the parsing. It is given only explicit text, since it would refuse x**2 and read 1/2x as x/2.
 */
import type { MathNode, OperatorNode } from "mathjs";
import { FUNCTIONS, type Listed } from "./functions.js";
import { mathjs } from "./mathjs.js";
import type { Constants } from "./names.js";
import { refuse } from "./refusal.js";
import { ORDERS } from "./special/bessel.js";

export interface Tree {
  /** The name of a function, an operator, a constant or the variable; empty for a number. */
  name: string;
  args: Tree[];
  /** The function or operator that is applied to `args`. */
  listed?: Listed;
  /** Known in advance wherever the variable is absent. */
  value?: number;
}

function checkOrder(name: string, order: number | undefined): void {
  if (order === undefined) {
    refuse(`the order of ${name} cannot hold the variable. The order comes first, as in ${name}(0, x).`);
  }
  if (order < ORDERS.least || order > ORDERS.most) {
    refuse(`the order of ${name} is ${order}, and must lie between ${ORDERS.least} and ${ORDERS.most}.`);
  }
}

function apply(name: string, args: Tree[]): Tree {
  if (args.length > 2) return apply(name, [apply(name, args.slice(0, -1)), args[args.length - 1]]); // max(a, b, c)
  if (name.startsWith("bessel")) checkOrder(name, args[0].value);
  const listed = FUNCTIONS.get(name) as Listed;
  if (args.some(({ value }) => value === undefined)) return { name, args, listed };
  const [a, b] = args.map(({ value }) => value as number);
  const value = listed.value(a, b);
  if (Number.isNaN(value)) {
    const part = /\w/.test(name) ? `${name}(${args.map((arg) => arg.value).join(", ")})` : `${a} ${name} ${b}`;
    refuse(`it contains ${part}, which is not a real number. Complex numbers are not supported.`);
  }
  return { name, args, listed, value };
}

export function parse(text: string, variable: string, constants: Constants): Tree {
  const math = mathjs();
  function convert(node: MathNode): Tree {
    if (math.isParenthesisNode(node)) return convert(node.content);
    if (math.isConstantNode(node)) return { name: "", args: [], value: node.value };
    if (math.isSymbolNode(node)) {
      const name = node.name.slice(1);
      return { name, args: [], value: name === variable ? undefined : constants.get(name) };
    }
    if (math.isFunctionNode(node)) return apply(node.fn.name.slice(1), node.args.map(convert));
    const { op, args } = node as OperatorNode;
    return apply(args.length === 1 ? "(-)" : op === "^" ? "pow" : op, args.map(convert));
  }

  // A mark on every name keeps a parameter called "in" or "mod" from being read as a keyword.
  return convert(math.parse(text.replace(/\b[A-Za-z_]\w*/g, "_$&")));
}

/** The tree as nested closures, which run about ten times faster than walking it. */
export function compile({ name, args, listed, value }: Tree): (x: number) => number {
  if (value !== undefined) return () => value;
  if (!listed) return (x) => x;
  const [a, b] = args.map(compile);
  const f = listed.value;
  if (name === "+") return (x) => a(x) + b(x);
  if (name === "-") return (x) => a(x) - b(x);
  if (name === "*") return (x) => a(x) * b(x);
  if (name === "/") return (x) => a(x) / b(x);
  return b ? (x) => f(a(x), b(x)) : (x) => f(a(x), 0);
}
