/**
 * A brief look at f's wave at one far place: a few dozen half-cycles, however short they are there. It tells whether
 * the half-cycles' areas shrink, and whether a resonance lasts.
 */
import type { Complex } from "../../types.js";
import { phase } from "../base/phase.js";
import type { Sampler } from "../base/sampler.js";
import type { HalfLine } from "./half-line.js";
import { OFF_WHOLE } from "./look-ahead.js";

/** Waves are looked at on every second level, from 16 out to 16¹² = 3 × 10¹⁴. */
const WAVE_LEVELS = Array.from({ length: 12 }, (_, i) => 2 * (i + 1));

/** Beyond this many half-cycles from 0, rounding x disturbs a wave's phase by more than 10⁻⁴. */
const MOST_HALF_CYCLES = 1e11;

/** The mean is taken over twice as many samples each time, until it settles or there are this many. */
const MOST_SAMPLES = 2048;

export interface Wave {
  distance: number;
  /** The largest |f|. */
  height: number;
  /** From one turn of f to the next. Infinity if f does not turn, and only an upper bound if it is `tooFast`. */
  halfCycle: number;
  tooFast: boolean;
  /** The local mean of f(x)e^(iωx): the part of the integrand that does not oscillate. */
  mean: Complex;
  meanError: number;
}

/** The waves beyond a level, from near to far. The last may be too fast to follow. Each is sampled when asked for. */
export function* wavesBeyond(halfLine: HalfLine, from: number, omega: number): Generator<Wave> {
  const { grading, waves, furthest } = halfLine;
  for (const level of WAVE_LEVELS.filter((far) => far > from && far <= furthest)) {
    const key = `${level} ${omega}`;
    const { x, distance, y } = grading.sample(level + OFF_WHOLE);
    if (!Number.isFinite(y)) return;
    const wave = waves.get(key) ?? measureWave(grading.f, x, distance, omega);
    waves.set(key, wave);
    if (!Number.isFinite(wave.height)) return;
    yield wave;
    if (wave.tooFast) return;
  }
}

/** How far from x f has turned twice, by steps that start tiny and grow: from one to three half-cycles. */
function secondTurn(f: Sampler, x: number, limit: number): number {
  let extreme = f.at(x);
  let heading = 0;
  let turns = 0;
  for (let offset = Math.abs(x) / MOST_HALF_CYCLES / 10; offset < limit; offset *= 1.5) {
    const y = f.at(x + offset);
    // A step back of under a thousandth may be round-off.
    if (Math.sign(y - extreme) !== heading && Math.abs(y - extreme) <= 1e-3 * Math.abs(extreme)) continue;
    if (Math.sign(y - extreme) === -heading && ++turns === 2) return offset;
    [heading, extreme] = [Math.sign(y - extreme), y];
  }
  return Infinity;
}

function measureWave(f: Sampler, x: number, distance: number, omega: number): Wave {
  // Evenly spaced samples, at least three to a half-cycle of f or of the weight, and all within a quarter of the distance.
  const step = Math.min(secondTurn(f, x, distance / 4) / 9, 1 / omega, distance / 256);
  const tooFast = Math.abs(x) > MOST_HALF_CYCLES * 4 * step;
  const ys = [f.at(x)];
  const widenTo = (count: number): Complex => {
    for (let j = (ys.length + 1) / 2; ys.length < count; j++) {
      ys.unshift(f.at(x - j * step));
      ys.push(f.at(x + j * step));
    }
    return weightedMean(ys, x, step, omega);
  };
  let [mean, meanError, height] = [widenTo(64), Infinity, 0];
  for (let count = 128; count <= MOST_SAMPLES && count * step <= distance / 2; count *= 2) {
    const wider = widenTo(count);
    [mean, meanError] = [wider, Math.hypot(wider.re - mean.re, wider.im - mean.im)];
    height = Math.max(...ys.map(Math.abs));
    if (tooFast || meanError <= Math.max(1e-3 * Math.hypot(mean.re, mean.im), 1e-5 * height)) break;
  }
  // Rounding x shifts the phase by this much. In a wave that is too fast, the samples are as good as random.
  meanError += height * (tooFast ? 1 : (Number.EPSILON * Math.abs(x)) / step);
  return { distance, height, halfCycle: step * samplesPerTurn(ys), tooFast, mean, meanError };
}

/** The mean under a smooth bell, (1 − t²)⁸, which leaves next to nothing of a part that oscillates. */
function weightedMean(ys: number[], x: number, step: number, omega: number): Complex {
  const middle = (ys.length - 1) / 2;
  let [re, im, weights] = [0, 0, 0];
  ys.forEach((y, j) => {
    const bell = (1 - ((j - middle) / middle) ** 2) ** 8;
    const turn = phase(omega, x + (j - middle) * step);
    [re, im, weights] = [re + bell * y * turn.re, im + bell * y * turn.im, weights + bell];
  });
  return { re: re / weights, im: im / weights };
}

function samplesPerTurn(ys: number[]): number {
  const turns: number[] = [];
  for (let j = 1, heading = 0; j < ys.length; j++) {
    const slope = Math.sign(ys[j] - ys[j - 1]) || heading;
    if (slope * heading < 0) turns.push(j);
    heading = slope;
  }
  return turns.length > 1 ? (turns[turns.length - 1] - turns[0]) / (turns.length - 1) : Infinity;
}
