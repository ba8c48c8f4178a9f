/** The ways to improve one subinterval: raise its degree, find that it is noise, or divide it. */
import { tooNarrow } from "../base/floats.js";
import type { Task } from "../base/task.js";
import { checkInnermost, isBestDepth, isDeep, needsOrdinaryPanel, nextLevel } from "../ends/singular.js";
import { denserRule, type Fit, isFaint } from "../panels/fit.js";
import { place, raiseDegree, sampleAtEnd } from "../panels/panel.js";
import { type Rule, UNEVEN } from "../panels/rules.js";
import { detectEdge } from "./edges.js";
import type { Mesh } from "./layout.js";
import { findNoise } from "./noise.js";
import { findOverflow } from "./overflow.js";
import { besideBreakpoint, betweenLevels, interior, sharedSample } from "./segment.js";
import type { Logarithmic, Ordinary, Remainder, Segment } from "./segment.js";
import { ofRemainder, type Subinterval, subintervalOf } from "./subinterval.js";

/**
 * A step of this share of f is a jump in earnest, not the last digit of a rounded f.
 * Needed for: 1 + 0.0008/(1 + x²), rounded to four decimals.
 */
const REAL_JUMP = 1e-4;

/** What takes the place of a subinterval: itself with a better fit, or its parts. */
export function improve(task: Task, mesh: Mesh, subinterval: Subinterval): Subinterval[] {
  const { segment } = subinterval;
  if (segment.kind === "jump") return [subinterval];
  if (segment.kind === "remainder") {
    const isBest = !subinterval.suspect && isBestDepth(task, segment.end, segment.level, subinterval.error);
    return isBest ? [{ ...subinterval, limit: "resolution" }] : marchInwards(task, segment);
  }
  const segments =
    segment.kind === "ordinary"
      ? improveOrdinary(task, mesh, segment, subinterval)
      : improveLogarithmic(task, segment, subinterval);
  return segments.map((part) => subintervalOf(task, part));
}

/** The denser rule that should bring the error within half the tolerance, which leaves room for the others. */
function betterRule(task: Task, { error, suspect }: Subinterval, fit: Fit): Rule | undefined {
  const aim = suspect ? task.negligible : task.tolerance / 2;
  return denserRule(fit, ((UNEVEN / fit.rule.lebesgue) * error) / aim);
}

function improveOrdinary(task: Task, mesh: Mesh, segment: Ordinary, subinterval: Subinterval): Segment[] {
  const { f } = mesh;
  const { a, b, fit } = segment.panel;
  if (subinterval.fit?.rule !== fit.rule) return [segment]; // its degree has been raised since, for a window
  // A panel that is all noise gets here only under a window, which may need narrower panels still.
  if (!segment.children && !fit.noise) {
    const rule = betterRule(task, subinterval, fit);
    if (rule) segment.panel = raiseDegree(f, segment.panel, rule);
    else fit.noise = findNoise(task, fit, subinterval.error, (t) => f.at(place(a, b, t)));
    if (rule || fit.noise) return [segment];
  }
  const mayHaveEdge = subinterval.suspect && !fit.noise && segment.breakpoint === undefined;
  return (segment.children ??= (mayHaveEdge && divideAtEdge(mesh, segment)) || bisect(mesh, segment));
}

function bisect({ f }: Mesh, { panel, breakpoint }: Ordinary): Segment[] {
  const middle = (panel.a + panel.b) / 2;
  const start = breakpoint ?? panel.a;
  const end = start === panel.a ? panel.b : panel.a;
  const first =
    breakpoint === undefined
      ? interior(f, start, middle, sampleAtEnd(panel, start))
      : besideBreakpoint(f, start, middle);
  return [first, interior(f, middle, end, sharedSample(first, middle), sampleAtEnd(panel, end))];
}

/** Makes a breakpoint of the panel's jump, kink or singularity, if it has one. */
function divideAtEdge({ f, jumps }: Mesh, { panel }: Ordinary): Segment[] | undefined {
  const { a, b, fit } = panel;
  const edge = detectEdge(f, panel);
  if (!edge) return undefined;
  const { x, jump: height } = edge;
  if (height > Math.max(fit.truncationError, REAL_JUMP * fit.size)) jumps.add(x, height);
  if (tooNarrow(a, x)) return [besideBreakpoint(f, a, b)];
  if (tooNarrow(x, b)) return [besideBreakpoint(f, b, a)];
  const overflow = height > 0 ? findOverflow(f, x) : undefined;
  return [besideBreakpoint(f, x, a), besideBreakpoint(f, x, b), { kind: "jump", x, height, overflow }];
}

function improveLogarithmic(task: Task, segment: Logarithmic, subinterval: Subinterval): Segment[] {
  const { end, inner, outer, panel } = segment;
  const { fit, error } = subinterval;
  if (fit?.rule !== panel.rule) return [segment];
  const rule = betterRule(task, subinterval, fit);
  if (rule) panel.raiseDegree(rule);
  else if (end.losesDigits && isFaint(fit)) panel.noise = "certain";
  else panel.noise = findNoise(task, fit, error, (t) => panel.integrandAt(task, t));
  if (rule || panel.noise) return [segment];
  const middle = Math.ceil((inner + outer) / 2);
  return [betweenLevels(end, inner, middle), betweenLevels(end, middle, outer)];
}

/** Lays panels on the outer part of a remainder, until a power law may be tried on what is left. */
function marchInwards(task: Task, remainder: Remainder): Subinterval[] {
  const { end, level, pastLogarithmic } = remainder;
  const inner = nextLevel(task, end, level, !pastLogarithmic);
  if (inner === level) {
    const last = ofRemainder(task, remainder, true);
    if (last.suspect) checkInnermost(task, end, level, last.error);
    last.limit = end.losesDigits ? "noise" : "resolution";
    return [last];
  }
  const isOrdinary = needsOrdinaryPanel(task, end, level);
  const laid = subintervalOf(task, betweenLevels(end, inner, level));
  const rest: Remainder = { kind: "remainder", end, level: inner, pastLogarithmic: !isOrdinary };
  const estimate = subintervalOf(task, rest);
  const goesOn = !isDeep(task, end, inner) || (isOrdinary && task.tolerance > 0 && estimate.error > task.tolerance);
  return [...(goesOn ? marchInwards(task, rest) : [estimate]), laid];
}
