import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import * as Plot from "@observablehq/plot";
import { PNG } from "pngjs";
import { figure, range, slider } from "../../../notebooks/kit/notebook/index.js";
import { shown, textsOf } from "../../support/shown.js";

type Options = Parameters<typeof figure>[0];
const draw = (options: Options) => shown(() => figure(options));
const wordsOf = (svg: Document) => textsOf(svg).map(({ text }) => text);
const FRUIT = [
  { name: "apples", kind: "pome", weight: 3 },
  { name: "cherries", kind: "stone <b>", weight: 1 },
];
const bars = () => Plot.barY(FRUIT, { x: "name", y: "weight", fill: "kind" });

function pixelsOf(svg: Document) {
  const address = svg.querySelector("image")?.getAttributeNS("http://www.w3.org/1999/xlink", "href") ?? "";
  return [...PNG.sync.read(Buffer.from(address.split(",")[1], "base64")).data];
}

test("title, subtitle, legend, plot and caption are one image, in that order from the top", () => {
  const { page, svg, text } = draw({
    title: "Fruit & $veg$",
    subtitle: "By weight",
    caption: "Weighed dry.",
    color: { legend: true },
    marks: [bars()],
    alt: "Two bars",
  });
  assert.deepEqual(
    Array.from(page.body.querySelectorAll("*"), ({ tagName }) => tagName),
    ["DIV", "IMG"],
  );
  assert.equal(page.querySelector("img")?.alt, "Two bars");
  const levels = ["Fruit & $veg$", "By weight", "stone <b>", "apples", "Weighed dry."].map(
    (word) => textsOf(svg).find(({ text }) => text === word)?.y ?? NaN,
  );
  assert.ok(levels.every((y, i) => i === 0 || y > levels[i - 1]) && levels[4] < Number(page.images[0].height));
  assert.equal(text, "Two bars\n  Fruit & $veg$\n  By weight\n  Weighed dry.\n  x: 2 values\n  y from 0 to 3");
});

test("a long legend wraps, and stays inside the picture", () => {
  const names = range(1, 40).map((k) => `series ${k}`);
  const { svg } = draw({ symbol: { legend: true }, marks: [Plot.dotX(names, { x: 0, symbol: Plot.identity })] });
  const entries = textsOf(svg).filter(({ text }) => text.startsWith("series"));
  assert.equal(new Set(entries.map(({ x, y }) => `${x} ${y}`)).size, 40);
  assert.ok(entries.every(({ x }) => x < 600));
});

test("a plot that may overflow is widened to hold its labels, on either side", () => {
  const label = (x: number, textAnchor: "start" | "end") =>
    Plot.text(["A label of a hundred pixels"], { x, y: x, textAnchor });
  const marks = [Plot.lineY([0, 1]), label(0, "end"), label(1, "start")];
  const { svg, page } = draw({ style: "overflow: visible;", title: "Wide", marks });
  const [left, , width] = (svg.querySelector("g > svg")?.getAttribute("viewBox") ?? "").split(" ").map(Number);
  // The line runs from 40 to 620.
  assert.ok(left < 40 - 100 && left + width > 620 + 100 && width < 900, `${left} ${width}`);
  assert.ok(page.images[0].width > width);
  assert.equal(draw({ marks }).page.images[0].width, draw({}).page.images[0].width);
});

test("a colour ramp and a raster have the colours that were asked for", () => {
  const color = { type: "linear", domain: [0, 1], range: ["red", "blue"] } as const;
  const ramp = pixelsOf(draw({ color: { ...color, legend: true }, marks: [Plot.frame()] }).svg);
  assert.deepEqual([...ramp.slice(0, 4), ...ramp.slice(-4)], [255, 0, 0, 255, 0, 0, 255, 255]);
  const raster = pixelsOf(draw({ color, marks: [Plot.raster([1, 0], { width: 2, height: 1 })] }).svg);
  assert.deepEqual(raster, [0, 0, 255, 255, 255, 0, 0, 255]);
});

test("a fixed tip is shown, and one that waits for the pointer gets a note", () => {
  const fixed = draw({ marks: [Plot.tip(["Look here"], { x: 1, y: 1 })] });
  assert.match(fixed.source, /Look here/);
  assert.doesNotMatch(fixed.source + fixed.text, /hidden|pointer/);
  assert.equal("requestAnimationFrame" in globalThis, false);
  assert.match(draw({ marks: [Plot.lineY([1, 2], { tip: true })] }).text, /nothing follows the pointer/);
  assert.match(draw({ marks: [Plot.image([[0, 0]], { src: "./logo.png" })] }).text, /Only images with a data: address/);
});

test("a figure with clips, markers and patterns is the same every time, and each reference finds its target", () => {
  const again = () => draw({ marks: [Plot.waffleY([7, 2]), Plot.lineY([1, 5], { marker: true, clip: true })] });
  const { source, svg } = again();
  assert.equal(again().source, source);
  const references = [...source.matchAll(/url\(#([\w-]+)\)/g)];
  const targets = new Set(references.map(([, id]) => svg.getElementById(id)?.tagName));
  assert.deepEqual([...targets].sort(), ["clipPath", "marker", "pattern"]);
  assert.doesNotMatch(source, /var\(/);
});

test("under a slider the axes and the legend hold still, whichever way an axis runs", () => {
  for (const y of [{}, { reverse: true }, { percent: true }]) {
    const frame = (n: number) =>
      figure({ y, color: { legend: true }, marks: [Plot.barY(FRUIT.slice(0, n), { x: "name", y: n, fill: "kind" })] });
    const [first, last] = [1, 2].map((start) => textsOf(shown(() => slider("n", [1, 2], frame, { start })).svg));
    assert.deepEqual(first, last);
    assert.deepEqual(last, textsOf(shown(() => frame(2)).svg));
  }
  const down = (n: number) => figure({ y: { domain: [n, 0] }, marks: [Plot.lineY([0, n])] });
  assert.deepEqual(wordsOf(shown(() => slider("n", [1, 2], down)).svg), wordsOf(shown(() => down(2)).svg));
});

test("a frame with no data takes the axes of the others", () => {
  const frame = (n: number) => figure({ marks: [Plot.dot(range(1, n).map((k) => [k, k * k]))] });
  const { svg, text } = shown(() => slider("n", [0, 3, 9], frame, { start: 0 }));
  assert.match(text, /x from 1 to 9\n {2}y from 1 to 81$/);
  assert.ok(wordsOf(svg).includes("80"));
  assert.equal(shown(() => frame(0)).text, "Plot of marks");
});

test("saveAs writes the whole picture, and from a slider the frame that it starts on", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "longtail-figure-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const saveAs = join(folder, "fruit.svg");
  assert.equal(draw({ title: "Fruit", marks: [bars()], saveAs }).source, readFileSync(saveAs, "utf8"));
  shown(() => slider("n", [1, 2, 3], (n) => figure({ title: `Frame ${n}`, marks: [bars()], saveAs })));
  assert.match(readFileSync(saveAs, "utf8"), /Frame 2/);
});

test("bad arguments are refused by name", () => {
  for (const given of [undefined, bars(), [bars()]]) assert.throws(() => figure(given as never), /marks: \[mark\]/);
  assert.throws(() => figure({ marks: bars() as never }), /marks must be an array/);
  assert.throws(() => figure({ saveAs: "notes.ipynb" }), /\.svg/);
  assert.throws(() => figure({ alt: 3 as never }), /alt must be text/);
});
