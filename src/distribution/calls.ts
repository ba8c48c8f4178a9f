/** The values of φ that a law has asked for, and the budget that they are charged to. */
import type { Inverted, Phi } from "./types.js";

/** Ends a search that would call the characteristic function once too often. */
export class BudgetSpent extends Error {}

/** A result may use this share of the budget before it must show promise. Needed for: a uniform law's quantile at 1e-5. */
const PATIENCE = 1 / 5;

/** It may always make this many calls. Needed for: a budget that only just suffices. */
const LEAST_PATIENCE = 20_000;

/** What the caller wants of a value. */
export interface Need {
  /** The error that would leave one digit of it. */
  firstDigit(value: number): number;
  /** Whether a rough value serves as well as an exact one. */
  isMet(rough: Inverted): boolean;
}

export class Calls {
  /** The calls of φ made for the result in hand. */
  count = 0;
  /** The count that integrals may reach. It is less than the budget only during a trial. */
  limit: number;
  private readonly known = new Map<number, ReturnType<Phi>>();

  constructor(
    private readonly source: Phi,
    readonly budget: number,
  ) {
    this.limit = budget;
  }

  /** φ, which is called only once for each t. */
  readonly phi: Phi = (t) => {
    let value = this.known.get(t);
    if (!value) {
      if (this.count >= this.budget) throw new BudgetSpent();
      this.count++;
      value = this.source(t);
      this.known.set(t, value);
    }
    return value;
  };

  /**
   * `at(aim)`, unless that is hopeless. If a trial runs out of calls, a second one aims only at the first digit. Where
   * even that is too dear, as it is just beside a corner of F, the rest of the budget would not buy the other digits.
   */
  unlessHopeless(at: (aim: number) => Inverted, aim: number, need: Need): Inverted {
    const found = this.trial(() => at(aim));
    if (found.shortfall !== "budget") return found;
    const rough = this.trial(() => at(Math.max(aim, need.firstDigit(found.value) || 0)));
    return rough.shortfall === "budget" || need.isMet(rough) ? rough : at(aim);
  }

  private trial(work: () => Inverted): Inverted {
    const patience = Math.max(LEAST_PATIENCE, PATIENCE * this.budget);
    // A search that has spent its patience may still take a few more samples.
    this.limit = Math.min(this.budget, Math.max(patience, this.count + patience / 10));
    try {
      return work();
    } finally {
      this.limit = this.budget;
    }
  }
}
