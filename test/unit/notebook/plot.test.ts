import assert from "node:assert/strict";
import { test } from "node:test";
import { integrate, plot, range, slider } from "../../../notebooks/kit/notebook/index.js";
import { PENS } from "../../../notebooks/kit/notebook/plot/pens.js";
import type { PlotOptions } from "../../../notebooks/kit/notebook/plot/types.js";
import { seeded } from "../../support/random.js";
import { originOf, shown, textsOf } from "../../support/shown.js";

type Curves = Parameters<typeof plot>[0];
const draw = (series: Curves, options?: PlotOptions) => shown(() => plot(series, options));
const words = (series: Curves, options?: PlotOptions) => textsOf(draw(series, options).svg).map(({ text }) => text);
const UNIT = { x: { from: 0, to: 1 } };
const failed = { value: 1, error: 1, evaluations: 9, converged: false };

test("a plot is an image with alt text, a background of its own and a summary in plain text", () => {
  const { page, svg, text } = draw({ square: (x) => x * x }, { x: { from: 0, to: 3 }, alt: "A parabola" });
  assert.equal(page.querySelector("img")?.alt, "A parabola");
  assert.equal(svg.documentElement.firstElementChild?.getAttribute("fill"), "white");
  assert.equal(text, "A parabola\n  square: x from 0 to 3, y from 0 to 9");
});

test("a point is drawn level with its ticks, on linear and on log axes", () => {
  for (const log of [false, true]) {
    const axis = { from: 1, to: 100, log };
    const { svg } = draw({ p: { dots: [[20, 20]] } }, { x: axis, y: axis });
    const [across, up] = textsOf(svg).filter(({ text }) => text === "20");
    const dot = svg.querySelector("circle");
    const { x, y } = originOf(dot);
    assert.deepEqual([x + Number(dot?.getAttribute("cx")), y + Number(dot?.getAttribute("cy"))], [across.x, up.y]);
  }
});

test("ticks come in multiples of π, as powers of ten, or at whole numbers when the data are", () => {
  assert.deepEqual(words({}, { x: { from: -4, to: 20, pi: true } }).slice(0, 4), ["−π", "0", "π", "2π"]);
  assert.ok(
    words(
      {
        e: [
          [1, 1e-8],
          [2, 1],
        ],
      },
      { y: { log: true } },
    ).includes("10⁻⁸"),
  );
  assert.deepEqual(words({ e: (n) => n }, { x: { at: [1, 2, 3] } }).slice(0, 3), ["1", "2", "3"]);
});

test("rounding costs no tick at the end of an axis", () => {
  for (const n of [22, 30]) assert.ok(words({}, { x: { from: 0, to: n * Math.PI, pi: true } }).includes(`${n}π`));
  assert.ok(words({ f: (x) => 1e-14 + x }, { x: { from: 0, to: 0.9 } }).filter((text) => text === "0").length === 2);
});

test("ticks keep clear of each other on log axes of any length", () => {
  for (const ratio of [1.01, 1.5, 3, 3.9, 4.1, 9, 11, 300, 1e5, 1e30]) {
    const axis = { from: 4100, to: 4100 * ratio, log: true };
    const texts = textsOf(draw({}, { x: axis, y: axis }).svg);
    const [across, up] = [true, false].map((onX) => texts.filter(({ y }) => (y === texts[0].y) === onX));
    assert.ok(across.length >= 2 && up.length >= 2, `${ratio}`);
    assert.ok(
      across.slice(1).every(({ x, text }, i) => x - across[i].x > 7 * text.length),
      `x, ${ratio}`,
    );
    assert.ok(
      up.slice(1).every(({ y }, i) => up[i].y - y > 13),
      `y, ${ratio}`,
    );
  }
});

test("a short axis in π has its ticks at halves", () => {
  assert.deepEqual(words({}, { x: { from: -2, to: 5, pi: true } }).slice(0, 5), ["−π/2", "0", "π/2", "π", "3π/2"]);
});

test("curves differ in dash and marker as well as in colour", () => {
  const { svg } = draw(
    Object.fromEntries(
      range(1, 7).map((k) => [
        `c${k}`,
        [
          [0, 0],
          [1, k],
        ],
      ]),
    ),
  );
  const lines = [...svg.querySelectorAll('g[stroke-width="1.6"]')];
  for (const name of ["stroke", "stroke-dasharray"])
    assert.equal(new Set(lines.map((g) => g.getAttribute(name))).size, 7);
});

test("names never overlap or leave the picture, however the curves crowd", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 20; trial++) {
    const end = () => [random.pick([0.3, 0.31, 1]), random.pick([0, 0.01, 1])];
    const curves = Object.fromEntries(range(1, random.integer(2, 25)).map((k) => [`curve ${k}`, [[0, 0.5], end()]]));
    const { svg } = draw(curves, UNIT);
    const names = textsOf(svg).filter(({ text }) => text.startsWith("curve"));
    assert.equal(names.length, Object.keys(curves).length);
    for (const a of names) {
      assert.ok(a.x > 0 && a.x + 50 < 720 && a.y > 6 && a.y + 6 < Number(svg.documentElement.getAttribute("height")));
      assert.ok(names.every((b) => a === b || Math.abs(a.y - b.y) >= 13 || Math.abs(a.x - b.x) >= 50));
    }
  }
});

test("curves that stop short are named at their ends, or else all in the margin", () => {
  const upTo = (height: number) => ({ line: () => height, to: 0.5 });
  const namesAt = (heights: number[]) => {
    const curves = Object.fromEntries(heights.map((height, k) => [`curve ${k}`, upTo(height)]));
    const texts = textsOf(draw(curves, { ...UNIT, y: { from: -2, to: 12 } }).svg);
    const [{ x: rightEdge }] = texts.filter(({ text }) => text === "1");
    return texts.filter(({ text }) => text.startsWith("curve")).map(({ x }) => (x > rightEdge ? "margin" : "end"));
  };
  assert.deepEqual(namesAt([0, 5, 10]), ["end", "end", "end"]);
  assert.deepEqual(namesAt([0, 5, 5, 5, 5, 5, 5]), Array(7).fill("margin"));
});

test("a lone line is solid, whatever its colour", () => {
  const { svg } = draw({ f: { line: (x) => x, color: "black" } }, UNIT);
  assert.equal(svg.querySelector(`g[stroke="${PENS.black.color}"]`)?.hasAttribute("stroke-dasharray"), false);
});

test("whatever cannot be drawn is counted under the figure and in its plain text", () => {
  const points = [1, NaN, Infinity, -Infinity, 0, -1, failed, 2].map((y, x) => [x, y]);
  const { page, text } = draw({ e: points, none: [], far: [[1, 1e9]] }, { y: { log: true, to: 10 } });
  for (const said of [page.body.textContent ?? "", text]) {
    assert.match(
      said,
      /“e”: 1 value \(NaN\), 2 values \(infinite\), 2 values \(zero or negative, on a log axis\), 1 value \(not converged\)/,
    );
    assert.match(said, /“none” has no data/);
    assert.match(said, /“far” lies wholly outside the axes/);
  }
  assert.match(draw({}).text, /no data/);
});

test("any numbers at all, in any kind of series, give a well-formed picture", () => {
  const random = seeded(2);
  const value = () => random.pick([0, -0, 1, 1 + 2e-16, -3, 1e-320, 1e-200, 1.7e308, -1.7e308, 1e17, NaN, Infinity]);
  for (let trial = 0; trial < 150; trial++) {
    const kind = random.pick(["line", "dots", "area", "bars", "guide", "histogram", "x", "y"]);
    const data = range(1, random.integer(0, 4)).map(() =>
      /^(histogram|x|y)$/.test(kind) ? value() : [value(), value()],
    );
    const axis = () => ({ log: random.next() < 0.5, pi: random.next() < 0.2 });
    const { source, svg } = draw({ s: { [kind]: data } }, { x: axis(), y: axis() });
    assert.doesNotMatch(source, /NaN|Infinity|undefined/, `${kind} ${data}`);
    assert.ok(source.length < 10_000 && svg);
  }
});

test("a histogram is a density", () => {
  const { text } = draw({ h: { histogram: Float64Array.of(0.1, 0.2, 0.3, 0.9, 7), bins: 2 } }, UNIT);
  assert.match(text, /y from 0.4 to 1.2\n.*1 value \(beyond the axis\)/);
});

test("labels appear as typed", () => {
  for (const typed of ["<b>", "a < b & c", "$5", "\\frac", '"q"', "a\u00a0b"]) {
    const all = words({ [typed]: (x) => x }, { title: typed, x: { label: typed, from: 0, to: 1 }, y: typed });
    assert.equal(all.filter((text) => text.replace("\u00a0", " ") === typed.replace("\u00a0", " ")).length, 4, typed);
  }
  assert.ok(draw({ "\u0000\ud800": [[0, 0]] }).svg);
});

test("Plot's own marks are drawn, and the axes make room for them", () => {
  const all = words({ f: (x) => x }, { ...UNIT, marks: (Plot) => [Plot.text([[0.5, 10]], { text: ["here"] })] });
  assert.ok(all.includes("here") && all.includes("10"));
  assert.ok(words({ f: (x) => x }, { ...UNIT, marks: (Plot) => [Plot.gridX()] }).includes("f"));
  assert.ok(words({}, { marks: (Plot) => [Plot.barY([["apples", 2]], { x: "0", y: "1" })] }).includes("apples"));
});

test("an axis of names leaves the title and the other axis where they were", () => {
  const places = (marks: PlotOptions["marks"]) =>
    textsOf(draw({}, { title: "Fruit", marks }).svg).filter(({ text }) => /^(Fruit|2)$/.test(text));
  const withNumbers = places((Plot) => [Plot.ruleX([[70, 2]], { x: "0", y: "1" })]);
  assert.equal(withNumbers.length, 2);
  assert.deepEqual(
    places((Plot) => [Plot.barY([["apples", 2]], { x: "0", y: "1" })]),
    withNumbers,
  );
});

test("names and dates on an axis hold still under a slider", () => {
  const bars = (name: string) => plot({}, { marks: (Plot) => [Plot.barX([[name, 2]], { y: "0", x: "1" })] });
  const texts = textsOf(shown(() => slider("fruit", ["apples", "pears"], bars)).svg).map(({ text }) => text);
  assert.ok(texts.includes("apples") && texts.includes("pears"));
  const days = [2020, 2024].map((year) => [new Date(Date.UTC(year, 0)), 1]);
  assert.ok(words({}, { marks: (Plot) => [Plot.line(days)] }).some((text) => text.includes("2022")));
});

test("on an axis in π, Plot's own marks are placed in the units of the data", () => {
  const marks: PlotOptions["marks"] = (Plot) => [Plot.text([[2 * Math.PI, 0]], { text: ["here"] })];
  const texts = textsOf(draw({}, { x: { from: 0, to: 20, pi: true }, marks }).svg);
  const [tick, own] = texts.filter(({ text }) => /^(2π|here)$/.test(text));
  assert.equal(own.x, tick.x);
});

test("bars stand on zero, and are as tall as their values", () => {
  const { svg } = draw({ b: { bars: (n) => [2, -1][n], at: [0, 1], label: false } }, { y: { from: -1, to: 3 } });
  const level = (tick: string) =>
    textsOf(svg)
      .filter(({ text }) => text === tick)
      .at(-1)?.y ?? NaN;
  const ends = Array.from(svg.querySelectorAll("g[fill-opacity] rect"), (bar) => {
    const top = originOf(bar).y + Number(bar.getAttribute("y"));
    return [top, top + Number(bar.getAttribute("height"))].map(Math.round);
  });
  assert.deepEqual(ends.flat().sort(), ["2", "0", "0", "−1"].map(level).map(Math.round).sort());
});

test("a result flagged only for being tiny or 0 is drawn where its error cannot be seen", () => {
  // ∫ cos(ωx)/(1 + x²) dx = (π/2)e^(−ω), which is lost in round-off from about ω = 12.
  const lorentz = (omega: number) => integrate((x) => 1 / (1 + x * x), { weight: "cos", omega });
  assert.equal(lorentz(60).converged, false);
  assert.doesNotMatch(draw({ F: lorentz }, { x: { at: range(1, 60) } }).text, /Left out/);
  assert.doesNotMatch(draw({ F: lorentz }, { x: { at: range(1, 24) }, y: { log: true } }).text, /Left out/);
  assert.doesNotMatch(draw({ F: lorentz }, { x: { at: [50, 60] }, y: { from: -1, to: 1 } }).text, /Left out/);
  // On a log axis, or with nothing larger beside them, the same values are all error.
  assert.match(draw({ F: lorentz }, { x: { at: [1, 50, 60] }, y: { log: true } }).text, /2 values \(not converged\)/);
  assert.match(draw({ F: lorentz }, { x: { at: [50, 60] } }).text, /2 values \(not converged\)/);
});

test("a 0 that used up the budget in search of relative accuracy is drawn too", () => {
  const zero = { ...failed, value: 1e-13, error: 1e-12, cause: "budget" as const };
  assert.doesNotMatch(draw({ F: (n) => [1, 2, zero][n] }, { x: { at: [0, 1, 2] } }).text, /Left out/);
  const vague = { ...zero, error: 0.2 };
  assert.match(draw({ F: (n) => [1, 2, vague][n] }, { x: { at: [0, 1, 2] } }).text, /1 value \(not converged\)/);
});

test("a small error does not excuse a result that failed for another cause", () => {
  for (const cause of ["diverges", "budget", "not finite", "unresolved"] as const) {
    const flagged = { ...failed, value: 1.5, error: 1e-12, cause };
    assert.match(draw({ F: (n) => [1, 2, flagged][n] }, { x: { at: [0, 1, 2] } }).text, /1 value \(not converged\)/);
  }
});

test("an Estimate stands for its value, and one with a warning is left out with that warning", () => {
  const estimate = (omega: number) => ({
    value: omega * omega,
    tail: 0,
    error: 1e-6,
    warning: omega < 3 ? `Only ${omega / 4} cycles <span> the data.` : undefined,
  });
  const { page, text } = draw({ F: estimate }, { x: { at: range(1, 5) } });
  assert.match(text, /y from 9 to 25/);
  for (const said of [text, page.body.textContent ?? ""]) {
    assert.match(said, /“F”: 2 values \(with a warning\)\.\s*⚠ At 1: Only 0.25 cycles <span> the data\.$/);
  }
});

test("a figure is the same every time, and stays small with 200,000 points", () => {
  const points = range(1, 200_000).map((x) => [x, Math.sin(x / 9000)]);
  const { source } = draw({ wave: points });
  assert.equal(draw({ wave: points }).source, source);
  assert.ok(source.length < 10_000, `${source.length}`);
});

test("a bad or misspelt argument is refused by name", () => {
  const refused: [unknown, unknown, RegExp][] = [
    [Math.sin, {}, /named curves/],
    [{ f: Math.sin }, {}, /"f", say where/],
    [{ f: 3 }, {}, /\{ y: 3 \}/],
    [{ f: [1, 2] }, {}, /pair \[x, y\]/],
    [{ f: () => {} }, UNIT, /`return` missing/],
    [{ f: { aera: Math.sin } }, UNIT, /"area"/],
    [{ f: { line: Math.sin, dots: Math.sin } }, UNIT, /exactly one/],
    [{ f: { line: Math.sin, color: "teal" } }, UNIT, /color in "f"/],
    [{}, { titel: "" }, /"title"/],
    [{}, { x: { lgo: true } }, /"log"/],
    [{}, { y: { log: true, from: 0 } }, /y.from/],
    [{}, { x: { from: 1, to: 1 } }, /x.from must be less/],
    [{}, { saveAs: "notes.ipynb" }, /\.svg/],
    [{}, { marks: [] }, /marks/],
  ];
  for (const [series, options, message] of refused)
    assert.throws(() => plot(series as Curves, options as PlotOptions), message);
});

test("a slider's axes hold every frame, whichever frame is showing", () => {
  const still = (start: number) =>
    shown(() => slider("n", [1, 10], (n) => plot({ f: (x) => n * x }, { x: { from: 0, to: n } }), { start }));
  const ticks = (start: number) => textsOf(still(start).svg).filter(({ text }) => text !== "f");
  assert.deepEqual(ticks(1), ticks(10));
  assert.ok(ticks(1).some(({ text }) => text === "100"));
  assert.equal(still(1).html, still(1).html);
});

test("a slider tabulates what its function returns, and stores little for each frame", () => {
  assert.equal(shown(() => slider("n", [1, 2, 3], (n) => n * n)).text, "Slider, at n = 2\nvalue  4");
  assert.match(shown(() => slider("n", [1], () => failed)).text, /not converged/);
  const wave = (omega: number) => plot({ wave: (x) => Math.sin(omega * x) }, { x: { from: 0, to: 6 } });
  assert.ok(shown(() => slider("ω", range(0, 10, 0.1), wave)).html.length < 250_000);
});

test("a slider refuses too many frames at once, and says at which value its function failed", () => {
  assert.throws(() => slider("n", range(1, 102), () => assert.fail()), /1 to 101 values/);
  assert.throws(() => slider("n", [], (n) => n), /1 to 101 values/);
  assert.throws(() => slider("n", [1, 2], (n) => n, { start: 3 }), /start/);
  assert.throws(() => slider("n", [1, 2], () => {}), /nothing to show/);
  assert.throws(() => slider("n", [1, 2], (n) => range(0, 1, n - 2)), /at n = 2: step/);
  assert.throws(() => slider("n", [1], () => slider("m", [1], (m) => m)), /Call slider outside/);
});

test("the red pen is red, and stands apart from every other pen for a reader who confuses red with green", () => {
  const channels = (color: string) => [1, 3, 5].map((i) => parseInt(color.slice(i, i + 2), 16) / 255);
  const [r, g, b] = channels(PENS.red.color);
  assert.ok(r > 3 * g && Math.abs(g - b) < 0.1 * r, "Its hue is within 10° of pure red");
  // Protanopia and deuteranopia in linear RGB, after Machado, Oliveira and Fernandes (2009).
  // prettier-ignore
  const eyes = [
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.28, 0.673, 0.047], [-0.012, 0.043, 0.969]],
  ];
  for (const eye of eyes) {
    const seen = (color: string) =>
      eye.map(
        (row) =>
          Math.max(
            0,
            channels(color).reduce((sum, c, i) => sum + row[i] * c ** 2.2, 0),
          ) **
          (1 / 2.2),
      );
    for (const [name, { color }] of Object.entries(PENS).filter(([name]) => name !== "red")) {
      assert.ok(Math.hypot(...seen(color).map((c, i) => c - seen(PENS.red.color)[i])) > 0.1, name);
    }
  }
});
