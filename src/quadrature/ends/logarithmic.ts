/**
 * A panel in u = log(distance from a breakpoint), where every power of the distance becomes a smooth exponential.
 * The weight is fitted along with f, which is safe within a radian or two of the breakpoint.
 */
import { ulp } from "../base/floats.js";
import type { Grading } from "../base/grading.js";
import { type Task, weightAt } from "../base/task.js";
import { type Fit, fitTo } from "../panels/fit.js";
import { coefficientsOf, valueAt } from "../panels/legendre.js";
import { addSamples } from "../panels/panel.js";
import { type Rule, STANDARD } from "../panels/rules.js";

export class LogarithmicPanel {
  /** Half its width in u. */
  readonly half: number;
  rule = STANDARD;
  noise: Fit["noise"];
  /** The distance of its outer edge, and of the sample just inside that. */
  private readonly far: number;
  private readonly inside: number;
  /** At the nodes: x, f(x), and distance × f(x), since dx = distance × du. */
  private xs: number[];
  private ys: number[];
  private gs: number[];

  /** Samples f between two levels. */
  constructor(
    private readonly grading: Grading,
    inner: number,
    outer: number,
  ) {
    this.far = grading.distance(outer);
    this.inside = this.far - 2 * ulp(grading.x(outer));
    this.half = Math.log(this.far / grading.distance(inner)) / 2;
    this.xs = this.rule.nodes.map((t) => this.place(t));
    this.ys = grading.f.sampleInPlace(this.xs.slice());
    this.gs = this.timesDistance();
  }

  raiseDegree(rule: Rule): void {
    this.ys = addSamples(this.grading.f, this.rule, this.ys, rule, (t) => this.place(t));
    this.rule = rule;
    this.xs = rule.nodes.map((t) => this.place(t));
    this.gs = this.timesDistance();
  }

  /** The fit to the whole integrand. Its mean, the first coefficient, times the width in u is the integral. */
  fit(task: Task): Fit {
    const values = this.gs.slice();
    for (let j = 0; j < values.length; j++) values[j] *= weightAt(task, this.xs[j]);
    const fit = fitTo(this.rule, values, 1);
    if (!fit.smooth) fit.noise = this.noise;
    return fit;
  }

  /** A fresh sample of what `fit` follows, at t in [−1, 1]. */
  integrandAt(task: Task, t: number): number {
    const x = this.place(t);
    return this.grading.f.at(x) * Math.abs(x - this.grading.breakpoint) * weightAt(task, x);
  }

  private place(t: number): number {
    const { breakpoint, direction } = this.grading;
    return breakpoint + direction * Math.min(this.inside, this.far * Math.exp(this.half * (t - 1)));
  }

  private timesDistance(): number[] {
    const { breakpoint } = this.grading;
    const gs = this.ys.slice();
    for (let j = 0; j < gs.length; j++) gs[j] *= Math.abs(this.xs[j] - breakpoint);
    return breakpoint === 0 ? gs : this.slideToNodes(gs);
  }

  /**
   * Close to a breakpoint other than 0, rounding moves a sample off its node by a fair share of its distance. This
   * corrects the values at the nodes until the polynomial passes through the samples where they really lie.
   * Needed for: e^(19 − x)/(x − 19)^0.86 from 19.
   */
  private slideToNodes(sampled: number[]): number[] {
    const ts = this.xs.map((x) => 1 + Math.log(Math.abs(x - this.grading.breakpoint) / this.far) / this.half);
    const correct = (values: number[]): number[] => {
      const c = coefficientsOf(values);
      return values.map((value, j) => value + (sampled[j] - valueAt(c, ts[j])));
    };
    return correct(correct(sampled));
  }
}
