import { integrate, range, transformSamples } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/11.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, cos, exp, max, sin, sqrt } = Math;

/** The two errors of the trapezoidal sum of clean samples. */
function split({ exact, f, sum }: Variables, omega: number, step = 0.02, end = 20) {
  const times = range(0, end, step);
  const upToEnd = integrate(f, { weight: "sin", omega, to: end }).value;
  return { step: abs(sum(times, times.map(f), omega) - upToEnd), cut: abs(upToEnd - exact(omega)) };
}

/** One point on each line of the figure with the slider for the noise. */
function worstErrors(v: Variables, noise: number, omega: number) {
  const y = v.noisyRecord(noise);
  const library = transformSamples(v.t, y);
  return {
    plain: v.worstError((w) => v.sum(v.t, y, w), omega),
    window: v.worstError((w) => v.windowed(y, w), omega),
    last: v.worstError((w) => v.withLastSample(v.t, y, w), omega),
    slope: v.worstError((w) => v.withSlope(y, w), omega),
    library: v.worstError((w) => library.sin(w).value, omega),
  };
}

/** The greatest error of the FFT's points from ω = 2 to 5, as a share of f(T)/ω. */
const rippleHeight = ({ exact, f, fromFFT, T }: Variables) =>
  max(...fromFFT.filter(([w]) => w >= 2 && w <= 5).map(([w, value]) => (abs(value - exact(w)) * w) / f(T)));

export const claims = (v: Variables): Claim[] => {
  const { exact, f, fewTimes, fewValues, fromFFT, h, spectrum, sum, t, T, windowed, withLastSample, withSlope, y } = v;
  const ringing = t.map((time) => exp(-time / 4) * sin(3 * time));
  return [
    {
      says: "plus random noise of about 0.001",
      holds: () => T === 20 && near(sqrt(y.reduce((s, yj, j) => s + (yj - f(t[j])) ** 2, 0) / y.length), 0.001, 0.1),
    },
    {
      says: "the FFT's sum with the two end samples counted half",
      holds: () =>
        fromFFT.slice(0, 100).every(([w, value]) => near(value - (h / 2) * y[1000] * sin(w * T), sum(t, y, w), 1e-9)),
    },
    {
      says: "about a thousand times that from the step",
      holds: () => near(split(v, 2).cut / split(v, 2).step, 1e3, 0.1),
    },
    { says: "divides the small error by 4", holds: () => near(split(v, 2).step / split(v, 2, 0.01).step, 4, 0.01) },
    {
      says: "still the cut is far the worse",
      holds: () => split(v, 2, 0.02, 80).cut > 500 * split(v, 2, 0.02, 80).step,
    },
    {
      says: "the error falls from 12% to 1%",
      holds: () => near(1 - sum(t, y, 1) / exact(1), 0.12, 0.04) && near(windowed(y, 1) / exact(1) - 1, 0.01, 0.1),
    },
    {
      says: "makes the peak 14% lower, and wider",
      holds: () =>
        near(1 - windowed(ringing, 3) / sum(t, ringing, 3), 0.14, 0.035) &&
        [2.7, 3.3].every((w) => windowed(ringing, w) > sum(t, ringing, w)),
    },
    { says: "of height $f(T)/\\omega$", holds: () => near(rippleHeight(v), 1, 0.02) },
    {
      says: "The corrected curve stays close to the dots, except at the lowest frequencies",
      holds: () =>
        [101, 201, 501, 1001].every((count) =>
          range(2, 5, 0.25).every((w) => near(withLastSample(t.slice(0, count), y.slice(0, count), w), exact(w), 0.05)),
        ),
    },
    { says: "the true fall between neighbouring samples is no larger", holds: () => f(T - h) - f(T) < 0.001 * sqrt(2) },
    {
      says: "The estimated error is on the safe side",
      holds: () => range(1, 100, 0.5).every((w) => abs(spectrum.sin(w).value - exact(w)) < spectrum.sin(w).error),
    },
    {
      says: "divides the error by about 40. The slope divides it by about 10 again. The window does about as well as the last sample there, and at some higher frequencies better",
      holds() {
        const { plain, window, last, slope } = worstErrors(v, 1e-3, 1);
        const atFour = worstErrors(v, 1e-3, 4);
        return (
          near(plain / last, 40, 0.1) && near(last / slope, 10, 0.2) && window < 2 * last && atFour.window < atFour.last
        );
      },
    },
    {
      says: "The window and the two corrected sums climb together",
      holds() {
        const [before, { window, last, slope, library }] = [20, 100].map((w) => worstErrors(v, 1e-3, w));
        return [window, slope].every((e) => near(e, last, 0.25)) && last > 4 * before.last && library < last / 20;
      },
    },
    {
      says: "The sums hardly improve, but the library's error falls with the noise",
      holds: () =>
        [1, 10, 100].every((w) => {
          const [loud, quiet] = [1e-3, 1e-5].map((noise) => worstErrors(v, noise, w));
          return quiet.last > loud.last / 2 && quiet.slope > loud.slope / 3 && quiet.library < loud.library / 10;
        }),
    },
    {
      says: "the slope does more harm than good at the lowest frequencies",
      holds: () => worstErrors(v, 0.1, 1).slope > worstErrors(v, 0.1, 1).last,
    },
    {
      says: "grow far too large, and the slope makes things worse",
      holds: () => withLastSample(t, y, 0.01) > 1.5 * exact(0.01) && withSlope(y, 0.01) > withLastSample(t, y, 0.01),
    },
    {
      says: "when the record holds fewer than three cycles",
      holds: () => !!spectrum.sin((5.9 * PI) / T).warning && !spectrum.sin((6.1 * PI) / T).warning,
    },
    { says: "From these 41 samples", holds: () => fewTimes.length === 41 && fewTimes[1] === 0.5 },
    {
      says: "gives $0.499$",
      holds: () => [transformSamples(fewTimes, fewValues).sin(20).value, exact(20)].every((s) => near(s, 0.499, 1e-3)),
    },
    {
      says: "\\frac{\\omega \\cos \\omega T + a \\sin \\omega T}{\\omega^2 + a^2}",
      holds: () =>
        near(
          integrate((x) => exp(-0.3 * (x - 7)), { weight: "sin", omega: 2, from: 7 }).value,
          (2 * cos(14) + 0.3 * sin(14)) / 4.09,
          1e-9,
        ),
    },
  ];
};

export const mistakes = ({ fewTimes, fewValues, sum }: Variables): Mistake[] => [
  { exercise: "11.1", answer: 0.3, reply: /crest to trough/ },
  { exercise: "11.1", answer: 0.15 * cos(200), reply: /at ω = 4 exactly/ },
  { exercise: "11.2", answer: "a", reply: /comes from the cut/ },
  { exercise: "11.2", answer: "c", reply: /√2/ },
  { exercise: "11.3", answer: (value, _, T, w) => (-value * sin(w * T)) / w, reply: /first term/ },
  {
    exercise: "11.3",
    answer: (value, slope, T, w) => (-value * sin(w * T) - slope * cos(w * T)) / w,
    reply: /has 1\/ω²/,
  },
  { exercise: "11.4", answer: sum(fewTimes, fewValues, 20), reply: /sum cannot follow/ },
  { exercise: "11.5", answer: (value, _, T, w) => (value * cos(w * T)) / w, reply: /nothing need be dropped/ },
  {
    exercise: "11.5",
    answer: (value, a, T, w) => (value * cos(w * T)) / w + (a * value * sin(w * T)) / w ** 2,
    reply: /solve for the tail/,
  },
];

export const edits: Edit<Variables>[] = [
  { says: "try 1024", from: "M = 8192", to: ["M = 1024"], holds: (v) => rippleHeight(v) > 0.5 },
  {
    says: "try 5, then 50",
    from: "omega = 2;",
    to: ["omega = 5;", "omega = 50;"],
    holds: (v) => split(v, v.omega).step > split(v, 2).step,
  },
  { says: "try 1, then 500", from: "gap = 50", to: ["gap = 1"], holds: ({ slope, y }) => slope(y) < 2 * -0.052 },
  {
    says: "try 1, then 500",
    from: "gap = 50",
    to: ["gap = 500"],
    holds: ({ slope, y }) => near(slope(y), -5 / (1 + 14.5) ** 1.5, 0.05),
  },
];
