/**
 * Writes out what people leave unwritten: the * of 2x, the parentheses of sin x and √x.
 * Where custom does not settle how far a sign reaches, both readings are shown and neither is taken.
 */
import { FUNCTIONS } from "./functions.js";
import { ambiguous, checkDepth, refuse } from "./refusal.js";
import type { Token } from "./tokens.js";
import type { Unwrapped } from "./unwrap.js";

const ROOTS = new Map(Object.entries({ "√": "2", "∛": "3", "∜": "4" }));
const COMMA = "Write decimals with a point (0.5) and thousands with no separator (1000).";

const root = (of: string, degree: string): string =>
  degree === "2" ? `sqrt(${of})` : degree === "3" ? `cbrt(${of})` : `pow(${of}, 1/(${degree}))`;
const varies = (token: Token): boolean => token.kind === "variable" || !!token.inside?.some(varies);
const isSimple = (token?: Token): boolean => !!token && ["number", "variable", "constant"].includes(token.kind);
const isPower = (token?: Token): boolean => token?.text === "^" || token?.text === "**";
const startsFactor = (token?: Token): boolean =>
  !!token && (token.kind !== "sign" || ROOTS.has(token.text) || token.text === "\\frac");

/** The formula with every operator and parenthesis in place, in the notation of mathjs. */
export function explicit(tokens: Token[], dialect: Unwrapped["dialect"], depth = 0): string {
  let at = 0;
  const peek = (ahead = 0): Token | undefined => tokens[at + ahead];
  const take = (...signs: string[]): string => (signs.includes(peek()?.text ?? "") ? tokens[at++].text : "");
  const within = (inside: Token[] = []): string => explicit(inside, dialect, depth);

  function sum(): string {
    let text = product();
    for (let sign; (sign = take("+", "-"));) {
      const [before, minus, after] = [peek(-2), peek(-1), peek()];
      const tight = before?.text === "e" && sign === "-" && minus?.touching && after?.touching;
      const start = at;
      const term = product();
      // This is how e⁻ˣ arrives from a PDF.
      if (tight && tokens.slice(start, at).some(varies)) ambiguous(`e-${term}`, `e^(-${term})`, `e - ${term}`);
      text += ` ${sign} ${term}`;
    }
    if (peek()?.text === ",") refuse(`a comma can only separate the arguments of a function such as max. ${COMMA}`);
    return text;
  }

  function product(): string {
    let text = signed(power);
    for (;;) {
      const sign = take("*", "/");
      if (!sign && !startsFactor(peek())) return text;
      const factor = sign ? signed(power) : juxtaposed(text);
      if (sign === "/" && startsFactor(peek())) {
        const next = juxtaposed(factor);
        ambiguous(`${text}/${factor} ${next}`, `${text}/(${factor}*${next})`, `(${text}/${factor})*${next}`);
      }
      text += (sign || "*") + factor;
    }
  }

  /** A factor with no sign in front of it. A bare number there is a slip, or a power that lost its height. */
  function juxtaposed(before: string): string {
    const [previous, next] = [tokens[at - 1], tokens[at]];
    if (next.kind === "number" && previous.kind === "number") {
      refuse(`the numbers ${previous.text} and ${next.text} have no operator between them. ${COMMA}`);
    }
    if (next.kind === "number" && !isPower(peek(1)) && !startsFactor(peek(1))) {
      ambiguous(`${before} ${next.text}`, `${before}*${next.text}`, `${before}^${next.text}`);
    }
    const number = next.inside?.length === 1 && next.inside[0].kind === "number" && next.inside[0].text;
    if (number && next.text === "[") refuse(`[${number}] looks like an index, and a formula has no arrays.`);
    if (number && next.text === "(" && !next.touching && !peek(1) && depth === 0) {
      ambiguous(`(${number}), which may be an equation's number,`, `${before}*${number}`, before);
    }
    const factor = power();
    if (/^\d+$/.test(before) && next.text === "\\frac" && /^\(\(\d+\)\/\(\d+\)\)$/.test(factor)) {
      ambiguous("a whole number before a fraction", `${before}*${factor}`, `${before} + ${factor}`);
    }
    return factor;
  }

  function signed(read: () => string): string {
    const sign = take("+", "-");
    return sign ? (sign === "-" ? sign : "") + deeper(() => signed(read)) : read();
  }

  function deeper(read: () => string): string {
    checkDepth(++depth - 1);
    const text = read();
    depth--;
    return text;
  }

  function power(): string {
    const first = peek();
    const base = deeper(atom);
    const sign = take("^", "**");
    if (!sign) return base;
    const start = at;
    const exponent = deeper(() => signed(power));
    const raised = tokens.slice(start, at);
    const [text, next] = [`${base}^${exponent}`, peek()];
    if (dialect && raised.some(isPower)) {
      ambiguous(`${text}, in ${dialect} notation,`, `${base}^(${exponent})`, `(${text.replace(/\^(?=[^^]*$)/, ")^")}`);
    }
    if (!next || !isSimple(peek(-1))) return text;

    if (sign === "^" && /^-?1$/.test(exponent) && next.text === "/" && next.touching && peek(1)?.kind === "number") {
      const divisor = tokens[at + 1].text;
      ambiguous(`${text}/${divisor}`, `${base}^(${exponent}/${divisor})`, `(${text})/${divisor}`);
    }
    // x^2 e^-x and x^2(1+x) are products, but in e^-2x and x^2a the exponent may well go on.
    const fixedBase = base === "e" || first?.kind === "number";
    const goesOn =
      fixedBase && !raised.some(varies)
        ? next.touching || base === "e"
        : next.touching && (isSimple(next) ? !isPower(peek(1)) : fixedBase && next.kind === "group");
    if (goesOn && startsFactor(next)) {
      const factor = power();
      ambiguous(`${text} ${factor}`, `${base}^(${exponent}*${factor})`, `${base}^(${exponent})*${factor}`);
    }
    return text;
  }

  function atom(): string {
    const token = peek();
    if (!token || !startsFactor(token)) {
      const place = token ? `before "${token.text}"` : at > 0 ? `after "${tokens[at - 1].text}"` : "";
      refuse(place ? `a number or a name is missing ${place}.` : "it has empty parentheses, or an empty argument.");
    }
    at++;
    if (token.kind === "function") return call(token);
    if (token.kind === "group") return `${token.text === "\\lvert" ? "abs" : ""}(${within(token.inside)})`;
    if (token.text === "\\frac") return `((${braced()})/(${braced()}))`;
    if (token.kind === "sign") return radical(token.text);
    if (token.text === "pi" && peek()?.inside?.length === 0) at++; // a spreadsheet's PI()
    return token.text;
  }

  function braced(): string {
    if (peek()?.text !== "{") refuse("TeX's \\frac needs two arguments in braces, as in \\frac{1}{x}.");
    return within(tokens[at++].inside);
  }

  function radical(sign: string): string {
    const degree = ROOTS.get(sign) as string;
    if (peek()?.kind === "group") return root(peek()?.text === "(" ? within(tokens[at++].inside) : atom(), degree);
    const under = signed(power);
    if (startsFactor(peek()) && peek()?.touching && !ROOTS.has(tokens[at].text)) {
      const next = power();
      ambiguous(`${sign}${under} ${next}`, root(`${under}*${next}`, degree), `${root(under, degree)}*${next}`);
    }
    return root(under, degree);
  }

  function call({ text: name, subscripted }: Token): string {
    if (name === "sqrt" && peek()?.text === "[" && peek(1)?.text === "{") {
      const degree = within(tokens[at++].inside);
      return root(braced(), degree);
    }
    const order = subscripted ? [deeper(atom)] : [];
    const exponent = take("^", "**") && signed(atom); // sin^2(x)
    const bracket = peek();
    const bracketed = bracket?.kind === "group" && bracket.text !== "\\lvert";
    const args = bracketed ? argumentList(name, tokens[at++]) : [bareArgument(name)];
    if (subscripted && args.length > 1) {
      refuse(`a Bessel function with its order in its name takes one argument, but got ${args.length}. ${COMMA}`);
    }
    const text = apply(name, [...order, ...args]);
    if (/^\(*-1\)*$/.test(exponent)) {
      const inverse = FUNCTIONS.has(`a${name}`) ? apply(`a${name}`, args) : `the inverse of ${name} by its own name`;
      ambiguous(`${name}^-1`, inverse, `1/${text}`);
    }
    return exponent ? `(${text}^${exponent})` : text;
  }

  /** The argument in sin 2x or ln x: numbers and letters, up to the variable. */
  function bareArgument(name: string): string {
    if (!startsFactor(peek())) refuse(`${name} needs its argument in parentheses, as in ${name}(x).`);
    const start = at;
    let text = power();
    while (isSimple(peek()) && !tokens.slice(start, at).some(varies)) text += `*${juxtaposed(text)}`;
    const sign = take("*", "/");
    if (sign || (startsFactor(peek()) && peek()?.kind !== "function")) {
      const rest = (sign || "*") + signed(power);
      ambiguous(`${name} without parentheses`, `${name}(${text})${rest}`, `${name}(${text}${rest})`);
    }
    return text;
  }

  function argumentList(name: string, { text: bracket, inside = [] }: Token): string[] {
    const parts: Token[][] = [[]];
    for (const token of inside) {
      if (token.text === ",") parts.push([]);
      else parts[parts.length - 1].push(token);
    }
    const args = parts.map(within);
    if (dialect === "spreadsheet" && name.startsWith("bessel")) return args.reverse(); // BESSELJ(x, n)
    if (name !== "log" || args.length !== 2) return args;
    // Mathematica and Julia put the base first; Python and spreadsheets put it second.
    if (bracket === "[") return args.reverse();
    const decimal = parts[0].at(-1)?.kind === "number" && parts[1][0].kind === "number" && parts[1][0].touching;
    if (decimal) refuse(`the comma in log could be a decimal comma, or come before a base. ${COMMA}`);
    if (parts[1].some(varies) || !parts[0].some(varies)) {
      ambiguous(`log(${args.join(", ")})`, `log(${args[0]})/log(${args[1]})`, `log(${args[1]})/log(${args[0]})`);
    }
    return args;
  }

  function apply(name: string, args: string[]): string {
    const [first, second] = args;
    if (name.startsWith("log_") && !second) return `(log(${first})/log(${name.slice(4)}))`;
    if (name === "log" && args.length === 2) return `(log(${first})/log(${second}))`;
    if (dialect === "spreadsheet" && name === "log")
      ambiguous("a spreadsheet's LOG", `log10(${first})`, `ln(${first})`);
    const listed = name === "ln" ? "log" : name;
    const wanted = FUNCTIONS.get(listed)?.value.length ?? 1;
    const orMore = ["min", "max", "hypot"].includes(name);
    if (orMore ? args.length < wanted : args.length !== wanted) {
      const count = wanted === 1 ? "one argument" : `two arguments${orMore ? " or more" : ""}`;
      refuse(`${name} takes ${count}, but got ${args.length}. A comma separates arguments. ${COMMA}`);
    }
    if (dialect === "spreadsheet" && name === "atan2") {
      ambiguous("a spreadsheet's ATAN2", `atan2(${second}, ${first})`, `atan2(${first}, ${second}) with no = in front`);
    }
    return `${listed}(${args.join(", ")})`;
  }

  return sum();
}
