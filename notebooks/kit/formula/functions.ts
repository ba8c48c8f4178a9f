/** Every function and operator that a formula may use, with its value and its rule for derivatives. */
import { mathjs } from "./mathjs.js";
import { besselI, besselJ, besselSeries, besselY } from "./special/bessel.js";
import { erfc, erfSeries } from "./special/erf.js";
import { gamma, gammaSeries } from "./special/gamma.js";
import {
  add,
  antiderivative,
  branch,
  constant,
  divide,
  exponential,
  multiply,
  power,
  reciprocal,
  scale,
  type Series,
  shift,
  sineAndCosine,
  subtract,
  tangentAndSecant,
} from "./taylor.js";

export interface Listed {
  value(a: number, b: number): number;
  /** Only the derivatives of the answer count: its first entry is replaced by `value`. */
  series(a: Series, b: Series): Series;
}

const { sin, cos, tan, sinh, cosh, tanh } = Math;

const negative = (u: Series): Series => scale(-1, u);
const exp = (u: Series): Series => exponential(Math.exp(u[0]), u);
const log = (u: Series): Series => antiderivative(Math.log(u[0]), u, u);
const sqrt = (u: Series): Series => power(u, 1 / 2, Math.sqrt(u[0]));
const oneMinusSquare = (u: Series): Series => multiply(shift(1, u), shift(1, negative(u)));

const sinCos = (u: Series): Series[] => sineAndCosine(sin(u[0]), cos(u[0]), -1, u);
const sinhCosh = (u: Series): Series[] => sineAndCosine(sinh(u[0]), cosh(u[0]), 1, u);
const tanSec = (u: Series): Series[] => tangentAndSecant(tan(u[0]), 1 / cos(u[0]), 1, 1, u);
const cotCsc = (u: Series): Series[] => tangentAndSecant(1 / tan(u[0]), 1 / sin(u[0]), -1, -1, u);
const tanhSech = (u: Series): Series[] => tangentAndSecant(tanh(u[0]), 1 / cosh(u[0]), 1, -1, u);
const cothCsch = (u: Series): Series[] => tangentAndSecant(1 / tanh(u[0]), 1 / sinh(u[0]), -1, -1, u);

/** Scaled by the answer, so that the squares cannot overflow. */
function hypot(a: Series, b: Series): Series {
  const size = Math.hypot(a[0], b[0]);
  return scale(size, sqrt(add(power(scale(1 / size, a), 2), power(scale(1 / size, b), 2))));
}

/** The angle differs by a constant from atan(y/x) and from −atan(x/y); the smaller ratio cannot overflow. */
function angle(y: Series, x: Series): Series {
  if (Math.abs(y[0]) > Math.abs(x[0])) return negative(angle(x, y));
  const ratio = divide(y, x);
  return antiderivative(0, ratio, shift(1, power(ratio, 2)));
}

const asin = (u: Series): Series => antiderivative(0, u, sqrt(oneMinusSquare(u)));
const asinh = (u: Series): Series => antiderivative(0, u, hypot(constant(1, u), u));
const acosh = (u: Series): Series => antiderivative(0, u, multiply(sqrt(shift(-1, u)), sqrt(shift(1, u))));
const atanh = (u: Series): Series => antiderivative(0, u, oneMinusSquare(u));
const jumpAtZero = (u: Series, smooth: Series): Series => (u[0] === 0 ? u.map(() => NaN) : smooth);

/** Math.E is rounded, so its powers would be a little off from exp. */
const pow = (a: number, b: number): number => (a === Math.E ? Math.exp(b) : a ** b);

/**
 * Values come from Math, and from mathjs where Math has none. The reciprocal hyperbolic functions are written out, as
 * mathjs loses them near 0 and far out: its coth(400) is NaN, and its acoth(1e12) has four digits.
 */
const RULES: Record<string, [Listed["value"], Listed["series"]]> = {
  "+": [(a, b) => a + b, add],
  "-": [(a, b) => a - b, subtract],
  "*": [(a, b) => a * b, multiply],
  "/": [(a, b) => a / b, divide],
  "(-)": [(a) => -a, negative],
  exp: [Math.exp, exp],
  log: [Math.log, log],
  sqrt: [Math.sqrt, sqrt],
  cbrt: [Math.cbrt, (u) => power(u, 1 / 3, Math.cbrt(u[0]))],
  pow: [pow, (a, b) => exponential(pow(a[0], b[0]), multiply(b, log(a)))],
  square: [(a) => mathjs().square(a), (u) => power(u, 2)],
  exp2: [(a) => 2 ** a, (u) => exponential(2 ** u[0], scale(Math.LN2, u))],
  expm1: [Math.expm1, exp],
  log1p: [Math.log1p, (u) => log(shift(1, u))],
  log2: [Math.log2, (u) => scale(Math.LOG2E, log(u))],
  log10: [Math.log10, (u) => scale(Math.LOG10E, log(u))],
  sin: [sin, (u) => sinCos(u)[0]],
  cos: [cos, (u) => sinCos(u)[1]],
  tan: [tan, (u) => tanSec(u)[0]],
  sec: [(a) => mathjs().sec(a), (u) => tanSec(u)[1]],
  cot: [(a) => mathjs().cot(a), (u) => cotCsc(u)[0]],
  csc: [(a) => mathjs().csc(a), (u) => cotCsc(u)[1]],
  sinh: [sinh, (u) => sinhCosh(u)[0]],
  cosh: [cosh, (u) => sinhCosh(u)[1]],
  tanh: [tanh, (u) => tanhSech(u)[0]],
  sech: [(a) => 1 / cosh(a), (u) => tanhSech(u)[1]],
  coth: [(a) => 1 / tanh(a), (u) => cothCsch(u)[0]],
  csch: [(a) => 1 / sinh(a), (u) => cothCsch(u)[1]],
  asin: [Math.asin, asin],
  acos: [Math.acos, (u) => negative(asin(u))],
  atan: [Math.atan, (u) => angle(u, constant(1, u))],
  asec: [(a) => Math.acos(1 / a), (u) => negative(asin(reciprocal(u)))],
  acsc: [(a) => Math.asin(1 / a), (u) => asin(reciprocal(u))],
  acot: [(a) => mathjs().acot(a), (u) => jumpAtZero(u, angle(constant(1, u), u))],
  asinh: [Math.asinh, asinh],
  acosh: [Math.acosh, acosh],
  atanh: [Math.atanh, atanh],
  asech: [(a) => Math.acosh(1 / a), (u) => negative(antiderivative(0, u, multiply(u, sqrt(oneMinusSquare(u)))))],
  acsch: [(a) => Math.asinh(1 / a), (u) => (Math.abs(u[0]) > 1 ? asinh(reciprocal(u)) : acschNearZero(u))],
  acoth: [(a) => Math.atanh(1 / a), (u) => atanh(Math.abs(u[0]) > 2 ? reciprocal(u) : u)],
  atan2: [Math.atan2, (y, x) => (x[0] > 0 ? angle(y, x) : jumpAtZero(y, angle(y, x)))],
  hypot: [Math.hypot, hypot],
  abs: [Math.abs, (u) => branch(u, u, negative(u))],
  sign: [Math.sign, (u) => jumpAtZero(u, constant(0, u))],
  min: [Math.min, (a, b) => branch(subtract(a, b), b, a)],
  max: [Math.max, (a, b) => branch(subtract(a, b), a, b)],
  erf: [(a) => mathjs().erf(a), erfSeries],
  erfc: [erfc, (u) => negative(erfSeries(u))],
  gamma: [gamma, gammaSeries],
  besselj: [besselJ, ([order], u) => besselSeries(besselJ, order, u)],
  bessely: [besselY, ([order], u) => besselSeries(besselY, order, u)],
  besseli: [besselI, ([order], u) => besselSeries(besselI, order, u)],
};

function acschNearZero(u: Series): Series {
  return antiderivative(0, u, multiply(scale(-Math.sign(u[0]), u), hypot(constant(1, u), u)));
}

export const FUNCTIONS: ReadonlyMap<string, Listed> = new Map(
  Object.entries(RULES).map(([name, [value, series]]) => [name, { value, series }]),
);
