/** Which values cannot be drawn, and the note under the plot that says so. */
import type { Estimate, Result } from "../../../../src/types.js";
import { count, formatNumber } from "../digits.js";
import { isEstimate, isResult } from "../options.js";
import { extent } from "../picture/domains.js";
import type { Axis, Value } from "./types.js";

/** An error below this share of an axis is about a third of a pixel. */
const INVISIBLE = 1e-3;
/** Warnings after so many kinds are counted, but not spelt out. */
const MOST_WARNINGS = 3;

/** Why a value has no place on an axis, if it has none. */
export type Judge = (value: Value) => string | undefined;

export const numberIn = (value: Value): number => (typeof value === "number" ? value : value.value);

/** A result that is tiny or 0 misses a relative tolerance, or spends the budget on it, although its error is known. */
function hasKnownError({ value, error, cause = "round-off" }: Result): boolean {
  return cause === "round-off" || cause === "noise" || (cause === "budget" && Math.abs(value) <= error);
}

export function numberFlaw(value: number, { log }: Axis): string | undefined {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return "infinite";
  return log && value <= 0 ? "zero or negative, on a log axis" : undefined;
}

/**
 * The judge for an axis that is to hold `values`. It lets a result that did not converge pass if its error is too
 * small to see, beside the length that the axis has from the values that are sure.
 */
export function judgeFor(axis: Axis, values: Value[]): Judge {
  const position = axis.log ? Math.log : Number;
  const isSure = (value: Value): boolean =>
    isResult(value)
      ? value.converged || (hasKnownError(value) && value.error < INVISIBLE * Math.abs(value.value))
      : !warningOf(value);
  const sure = values.filter(isSure).map(numberIn);
  const [least, most] = extent(sure.filter((value) => !numberFlaw(value, axis)));
  const length = position(axis.to ?? most) - position(axis.from ?? least);
  const isSharp = ({ value, error }: Result): boolean =>
    position(value + error) - position(value - error) <= 2 * INVISIBLE * length;
  return (value) => {
    if (isResult(value) && !value.converged && !(hasKnownError(value) && isSharp(value))) return "not converged";
    return warningOf(value) ? "with a warning" : numberFlaw(numberIn(value), axis);
  };
}

function warningOf(value: Value): Estimate["warning"] {
  return isEstimate(value) ? value.warning : undefined;
}

/** Counts what is left out of one series. */
export class Gaps {
  private readonly counts = new Map<string, number>();
  /** The first warning of each kind. Those of one kind differ only in their numbers. */
  private readonly warnings = new Map<string, string>();

  /** True if there is no reason against the value. `pair` is the point that it belongs to. */
  allows(reason: string | undefined, pair?: [Value, Value]): boolean {
    if (!reason) return true;
    this.counts.set(reason, (this.counts.get(reason) ?? 0) + 1);
    const warning = pair?.map(warningOf).find(Boolean);
    if (pair && warning) {
      const kind = warning.replace(/-?\d[\d.,]*(e[-+]?\d+)?/g, "");
      if (!this.warnings.has(kind)) this.warnings.set(kind, `At ${formatNumber(numberIn(pair[0]), 4)}: ${warning}`);
    }
    return false;
  }

  notes(name: string): string[] {
    const reasons = [...this.counts].map(([reason, n]) => `${count(n, "value")} (${reason})`);
    const warnings = [...this.warnings.values()].slice(0, MOST_WARNINGS).map((warning) => `⚠ ${warning}`);
    return reasons.length > 0 ? [`Left out of “${name}”: ${reasons.join(", ")}.`, ...warnings] : [];
  }
}
