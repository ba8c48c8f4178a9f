/** Characteristic functions in closed form, and one density. */
const { abs, atan, cos, exp, hypot, log, PI, sin, sqrt } = Math;

type Phi = (t: number) => { re: number; im: number };

export const polar = (size: number, angle: number) => ({ re: size * cos(angle), im: size * sin(angle) });

export function normal(mean = 0, sd = 1): Phi {
  return (t) => polar(exp(-((sd * t) ** 2) / 2), mean * t);
}

export function cauchy(centre = 0, width = 1): Phi {
  return (t) => polar(exp(-abs(width * t)), centre * t);
}

export function gamma(shape: number, shift = 0): Phi {
  return (t) => polar(hypot(1, t) ** -shape, shape * atan(t) + shift * t);
}

/** The uniform law on (0, 1), as a textbook has it: 0/0 at t = 0. */
export const uniform: Phi = (t) => ({ re: sin(t) / t, im: (1 - cos(t)) / t });

/** The first law with probability `weight`, and otherwise the second. */
export function mixture(weight: number, first: Phi, second: Phi): Phi {
  return (t) => {
    const [a, b] = [first(t), second(t)];
    return { re: weight * a.re + (1 - weight) * b.re, im: weight * a.im + (1 - weight) * b.im };
  };
}

export const lognormal = (x: number) => exp(-(log(x) ** 2) / 8) / (2 * x * sqrt(2 * PI));
