/** Whether a polynomial can follow f all the way to a breakpoint, or something happens there that its nodes would miss. */
import { tooNarrow, ulp } from "../base/floats.js";
import type { Sampler } from "../base/sampler.js";
import { denserRule, isFaint, relativeError } from "../panels/fit.js";
import { withoutEnd } from "../panels/legendre.js";
import { fitPanel, type Panel, place, predict, raiseDegree, samplePanel } from "../panels/panel.js";
import { SPARSE, STANDARD } from "../panels/rules.js";

/**
 * Between a breakpoint and the nearest node, f is checked at these shares of the panel's width.
 * Needed for: e^(−x) + kx·e^(−kx) with k = 8 × 10⁸.
 */
const CHECKS = [1.1e-4, 1.3e-6, 1.7e-9, 1.9e-12];

/**
 * If f grows by this factor from each check to the next, it is singular, and no panel need be tried.
 * Needed for: x/√(0.58² − x²) against sin 0.95x.
 */
const SINGULAR_GROWTH = 1.2;

/**
 * The panel gets the standard rule unless it is this good with fewer samples, so that a check can fail.
 * Needed for: x^1.5·e^(−0.04x) against cos 2x.
 */
const CLOSE = 1e-11;

/**
 * A check fails when it misses the polynomial by this many times the truncation error.
 * Needed for: e^(−x) with a peak of width 0.00012 at 0.0007.
 */
const SURPRISE = 30;

/**
 * Shares of its distance by which a check is moved, to tell round-off from a real feature.
 * Needed for: (1 − cos 3.7x)/x² against cos 0.338x.
 */
const NUDGES = [0.00037, 0.00123, 0.00271];

/**
 * A miss this small is among the numbers that have already lost digits to underflow.
 * Needed for: a lone peak of width 3.3 × 10⁻⁶ at 2 × 10⁻⁵.
 */
const UNDERFLOW = 1e-290;

/** The standard rule's first inner node, as a share of the width. */
const FIRST_NODE = (1 + STANDARD.nodes[1]) / 2;

export interface Check {
  x: number;
  /** From the breakpoint. */
  distance: number;
  y: number;
}

/** Where f left the polynomial: by up to `area` in all, between `distance` and `within` from the breakpoint. */
export interface Departure {
  distance: number;
  within: number;
  area: number;
  checks: Check[];
}

/** A panel that holds from `edge` up to the breakpoint, or else what was seen there. */
export function inspectEnd(f: Sampler, breakpoint: number, edge: number): Panel | Departure {
  const width = Math.abs(edge - breakpoint);
  const checks = takeChecks(f, breakpoint, edge);
  const nearest = checks[checks.length - 1];
  const singular = { distance: CHECKS[0] * width, within: width, area: Infinity, checks };
  if (checks.length > 2 && checks.every(({ y }, i) => i === 0 || y / checks[i - 1].y > SINGULAR_GROWTH))
    return singular;

  const panel = endPanel(f, breakpoint, edge, nearest.y);
  const { fit } = panel;
  const allowed = SURPRISE * (fit.truncationError + ulp(fit.size)) + UNDERFLOW;
  const first = checks.findIndex((check) => !(Math.abs(missAt(panel, check)) <= allowed));
  if (first >= 0) {
    const failed = checks[first];
    if (failed === nearest || !isRoundOff(f, panel, breakpoint, failed)) return departure(panel, checks, first);
    allowForLostDigits(f, panel, breakpoint, edge);
  }
  return !fit.smooth && !fit.noise && pointsToEnd(panel, breakpoint < edge) ? singular : panel;
}

/** f at each of CHECKS that floating point allows, and lastly at the panel's own node beside the breakpoint. */
function takeChecks(f: Sampler, breakpoint: number, edge: number): Check[] {
  const checks: Check[] = [];
  const take = (x: number): void => {
    const check = { x, distance: Math.abs(x - breakpoint), y: f.at(x) };
    f.notePeak(check.y, check.distance);
    checks.push(check);
  };
  for (const share of CHECKS) {
    const x = breakpoint + share * (edge - breakpoint);
    if (!tooNarrow(breakpoint, x)) take(x);
  }
  take(breakpoint < edge ? place(breakpoint, edge, -1) : place(edge, breakpoint, 1));
  return checks;
}

/** The panel beside a breakpoint. Its sample at the very end is dropped if that alone spoils the fit, as 0/0 does. */
function endPanel(f: Sampler, breakpoint: number, edge: number, atEnd: number): Panel {
  const left = breakpoint < edge;
  let panel = left
    ? samplePanel(f, breakpoint, edge, SPARSE, atEnd)
    : samplePanel(f, edge, breakpoint, SPARSE, undefined, atEnd);
  while (panel.fit.rule !== STANDARD && !(panel.fit.smooth && relativeError(panel.fit) <= CLOSE)) {
    panel = raiseDegree(f, panel, denserRule(panel.fit, relativeError(panel.fit) / CLOSE) ?? STANDARD);
  }
  if (panel.fit.smooth) return panel;
  const trimmed = fitPanel(panel.a, panel.b, panel.fit.rule, withoutEnd(panel.fit.values, left));
  // Empirical: at the end that it has no sample of, a polynomial is this much worse than its coefficients suggest.
  trimmed.fit.truncationError *= 4;
  return panel.fit.truncationError <= SURPRISE * trimmed.fit.truncationError ? panel : trimmed;
}

function missAt(panel: Panel, { x, y }: Check): number {
  return y - predict(panel, x);
}

/** Each check from the first that failed stands for the whole gap out to the one before it. */
function departure(panel: Panel, checks: Check[], first: number): Departure {
  const outTo = (i: number): number => (i === 0 ? panel.b - panel.a : checks[i - 1].distance);
  const areas = checks.slice(first).map((check, k) => Math.abs(missAt(panel, check)) * outTo(first + k));
  const worst = first + Math.max(0, areas.indexOf(Math.max(...areas.slice(0, -1))));
  const area = areas.reduce((sum, part) => sum + part);
  return { distance: checks[worst].distance, within: outTo(first), area, checks };
}

/**
 * Formulas such as (1 − cos x)/x² lose their digits near the end. That miss changes erratically when x is nudged,
 * while on a real feature, however steep, it changes by the same factor in each direction.
 */
function isRoundOff(f: Sampler, panel: Panel, breakpoint: number, check: Check): boolean {
  const change = (nudge: number): number => {
    const x = check.x + nudge * (check.x - breakpoint);
    return (f.at(x) - predict(panel, x)) / missAt(panel, check);
  };
  return NUDGES.some((nudge) => Math.abs(change(nudge) * change(-nudge) - 1) > 2 / SURPRISE);
}

/**
 * Digits lost at the first inner node hardly show in the last coefficients, so they are measured beside that node. If
 * they account for the truncation error, a narrower panel would only lose more of them.
 * Needed for: (1 − cos 3.7x)/x² against cos 0.338x.
 */
function allowForLostDigits(f: Sampler, panel: Panel, breakpoint: number, edge: number): void {
  const { fit } = panel;
  const beside = [0.83, 1.19].map((share) => breakpoint + share * FIRST_NODE * (edge - breakpoint));
  const noise = Math.max(...beside.map((x) => Math.abs(f.at(x) - predict(panel, x))));
  if (isFaint(fit) ? SURPRISE * noise < fit.truncationError : !fit.smooth || noise < SURPRISE * fit.truncationError)
    return;
  fit.noise = "certain";
  // That node speaks for a hundredth of the panel, and a tenth leaves a margin.
  fit.truncationError = Math.max(fit.truncationError, noise / 10);
}

/**
 * A singularity at an end gives the last coefficients the signs that the Legendre polynomials have at that end: all
 * alike on the right, and alternating on the left. Needed for: √(1.35² − x²) against cos 0.779x.
 */
function pointsToEnd({ fit }: Panel, left: boolean): boolean {
  const signs = fit.coefficients.slice(-8).map(Math.sign);
  return signs.filter((sign, i) => sign * signs[i + 1] === (left ? -1 : 1)).length >= 6;
}
