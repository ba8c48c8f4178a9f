/** The adaptive driver: lay out panels, estimate the tails, split what is worst, and repeat. */
import type { Result } from "../types.js";
import { type Mesh, REACH } from "./mesh.js";
import type { Job, Piece } from "./piece.js";
import { explainHalt, explainShortfall } from "./reasons.js";
import { markSuspects, refine, total } from "./refine.js";
import { Halt } from "./sampler.js";
import { estimateTail, type Tail } from "./tail.js";

/** Suspect pieces are followed up until their errors are this small a share of the integral's parts. */
const NEGLIGIBLE = 1e-13;

/** After this many samples f is rough all over, and a suspect far below the tolerance is let be. */
const PATIENCE = 4000;

export interface Goal extends Pick<Job, "plain" | "noise"> {
  relTol: number;
  absTol: number;
  maxEvaluations: number;
  canAfford?: (calls: number) => boolean;
}

export class Integration implements Job {
  tolerance = 0;
  negligible = 0;
  pieces: Piece[] = [];
  readonly tails: Tail[];
  readonly plain: boolean;
  readonly noise: number;
  value = 0;
  error = Infinity;
  /** The error that the caller accepts. */
  allowed = 0;

  constructor(
    private readonly mesh: Mesh,
    readonly omega: number,
    readonly sine: boolean,
    readonly goal: Goal,
  ) {
    this.plain = goal.plain ?? false;
    this.noise = goal.noise ?? 0;
    this.tails = mesh.rays.map((ray) => ({
      ray,
      reach: 0,
      end: 0,
      value: 0,
      error: Infinity,
      basis: undefined,
      method: undefined,
      drifts: [],
    }));
  }

  run(): Omit<Result, "evaluations"> {
    let laidOut = false;
    try {
      for (const stretch of this.mesh.stretches) this.pieces.push(stretch(this));
      for (const tail of this.tails) this.extend(tail, REACH);
      markSuspects(this.pieces, this.pieces);
      laidOut = true;
      this.improve();
    } catch (halt) {
      if (!(halt instanceof Halt)) throw halt;
      if (halt.cause === "budget") this.takeStock();
      if (!laidOut) this.error = Infinity;
      const { reason, exists } = explainHalt(halt, this);
      const finite = halt.cause !== "undefined" && halt.cause !== "overflow";
      const cause = exists ? "budget" : finite ? "diverges" : "not finite";
      return {
        value: exists ? this.value : NaN,
        error: exists ? this.error : Infinity,
        converged: false,
        reason,
        cause,
      };
    }
    const { value, error } = this;
    if (error <= this.allowed) return { value, error, converged: true };
    const reason = explainShortfall(this);
    const cause = reason.startsWith("Round-off")
      ? "round-off"
      : reason.startsWith("f is noisy")
        ? "noise"
        : "unresolved";
    return { value, error, converged: false, reason, cause };
  }

  mayHide({ a, b, fit, logarithmic }: Piece): boolean {
    const { jumps } = this.mesh.f;
    if (!jumps || !fit || fit.noise) return false;
    return (
      jumps.hidden(a, b, (logarithmic ? 1 : fit.rule.gap) * (b - a)) > Math.min(this.negligible, this.tolerance / 100)
    );
  }

  private improve(): void {
    for (let refined = false; ;) {
      this.takeStock();
      const aimedAt = this.tolerance;
      if (this.estimateTails(refined)) {
        refined = false;
        continue;
      }
      const before = this.pieces;
      for (let last; this.pieces !== last;) {
        const tailError = this.takeStock();
        last = this.pieces;
        this.pieces = refine(this, last, Math.max(this.allowed - tailError, this.allowed / 2));
      }
      const current =
        this.tolerance >= aimedAt / 2 && this.tails.every(({ basis }) => !basis || this.pieces.includes(basis));
      if (current && (this.error <= this.allowed || (refined && this.pieces === before))) return;
      refined = true;
    }
  }

  /** Returns whether any tail needed more panels. */
  private estimateTails(refined: boolean): boolean {
    const count = this.pieces.length;
    for (const tail of this.tails)
      if (estimateTail(this, tail, this.pieces, refined)) this.extend(tail, tail.reach + 1);
    if (this.pieces.length === count) return false;
    markSuspects(this.pieces.slice(count), this.pieces);
    return true;
  }

  private extend(tail: Tail, reach: number): void {
    for (; tail.reach < reach; tail.reach++) {
      this.pieces.push(tail.ray.rung(tail.reach)(this));
      tail.value = 0;
      tail.error = Infinity;
      tail.end = tail.reach + 1;
    }
  }

  /** Adds everything up and sets the aim. Returns the tails' share of the error. */
  private takeStock(): number {
    const sums = total(this.pieces);
    let tailError = 0;
    this.value = sums.value;
    for (const tail of this.tails) {
      this.value += tail.value;
      tailError += tail.error;
    }
    if (!Number.isFinite(sums.scale) || Number.isNaN(sums.error)) throw new Halt("overflow");
    this.error = sums.error + tailError;
    const { absTol, relTol } = this.goal;
    const { noise } = this;
    this.allowed = Math.max(absTol, relTol * Math.abs(this.value), noise);
    this.tolerance = Math.max(this.allowed, sums.stuck, Number.EPSILON * sums.scale);
    const weary = this.mesh.f.evaluations > PATIENCE;
    this.negligible = Math.max(NEGLIGIBLE * sums.scale, noise, weary ? this.allowed / 1000 : 0);
    return tailError;
  }
}
