/** What the files of this folder pass to one another. */
import type { Complex, Result } from "../types.js";

/**
 * φ(t), the mean of e^(itX), as its real and imaginary parts.
 * `error` bounds the absolute error of a computed value: leave it out for a closed form, and give Infinity if unknown.
 */
export type CharacteristicFunction = (t: number) => { re: number; im: number; error?: number };

/** What a caller may write. The φ of a law that is symmetric about 0 is real, so a plain number will do. */
export type GivenFunction = (t: number) => ReturnType<CharacteristicFunction> | number;

/** φ once it has been checked: 1 at t = 0, and always with its error. */
export type Phi = (t: number) => Complex & { error: number };

/** The functions made here say where their law starts. That saves work: without it, the start is found from φ. */
export type Located = Phi & { startsAt: number };

/** A computed probability or density. */
export interface Inverted {
  value: number;
  error: number;
  /** The part of `error` that comes from the errors of φ itself. */
  inherited: number;
  /** Why an integral could not reach the error asked of it, if one could not. */
  shortfall?: Result["cause"];
  /** Whether the integrals leave it open that F or the density jumps at this very place. */
  mayJump?: boolean;
}
