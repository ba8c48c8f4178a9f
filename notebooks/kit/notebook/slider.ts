/** tslab has no widgets. So every frame is computed in the kernel, and a few lines of script switch between them. */
import { checkFunction, checkOptions, describe } from "../../../src/arguments.js";
import { formatNumber } from "./digits.js";
import { renderFigures } from "./figure.js";
import { checkText, isList, isRecord, isResult } from "./options.js";
import { block, capture, escapeHtml, type Item, type Output, show } from "./output.js";
import { saved } from "./picture/image.js";
import { renderCharts } from "./plot/index.js";
import { table } from "./table.js";

/** Enough for 0 to 1 in hundredths. Every frame is stored in the notebook, at a few kB each. */
const MAX_FRAMES = 101;

/**
 * Runs in the browser. It finds its own slider by position and uses no ids, so that any number can share a page.
 * A new frame replaces the old only when its pictures are ready, which keeps it from flickering.
 */
const SCRIPT = `(root, labels, pieces, frames) => {
  const [input, label, stage, note] = ["input", "output", ".longtail-frame", ".longtail-still"].map((s) => root.querySelector(s));
  note.remove();
  input.disabled = false;
  input.addEventListener("keydown", (event) => { if (/^(Arrow|Page|Home|End)/.test(event.key)) event.stopPropagation(); });
  input.addEventListener("input", async () => {
    const index = input.value, next = document.createElement("div");
    label.textContent = labels[index];
    input.setAttribute("aria-valuetext", labels[index]);
    next.innerHTML = frames[index].map((k) => pieces[k]).join("");
    await Promise.allSettled(Array.from(next.querySelectorAll("img"), (image) => image.decode()));
    if (input.value === index) stage.replaceChildren(next);
  });
}`;

/** Cuts the frames into pieces and stores each piece once: what does not move, such as the axes, then costs little. */
function pack(frames: string[]): [pieces: string[], frames: number[][]] {
  const pieces = new Map<string, number>();
  const indexOf = (piece: string): number => pieces.get(piece) ?? pieces.set(piece, pieces.size).size - 1;
  const packed = frames.map((html) =>
    html
      .replace(/;base64,([\w+/=]+)(?=" width)/g, (_, base64: string) => {
        const svg = Buffer.from(base64, "base64").toString();
        return `,${svg.replace(/[%#"&\s]/g, (character) => (character === " " ? " " : encodeURIComponent(character)))}`;
      })
      .split(/(?=<(?:g|svg|div|img|tr|td|th)\b)/)
      .map(indexOf),
  );
  return [[...pieces.keys()], packed];
}

/** What `draw` shows for one value. Anything it returns is shown as a table. */
function drawFrame<T>(draw: (value: T) => unknown, value: T, label: string): Item[] {
  const items = capture(() => {
    let returned: unknown;
    try {
      returned = draw(value);
    } catch (cause) {
      throw new Error(`The slider failed at ${label}: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
    if (returned instanceof Promise) throw new TypeError("A slider's function cannot be async");
    if (typeof returned === "function") throw new TypeError("To see a function in a slider, pass it to plot");
    if (returned === undefined) return;
    table((isRecord(returned) && !isResult(returned)) || isList(returned) ? returned : { value: returned });
  });
  const other = items.find(({ kind }) => !["plot", "figure", "table"].includes(kind));
  if (other) throw new TypeError(`A slider can show plots, figures and tables. Call ${other.kind} outside it`);
  return items;
}

/** The outputs of items that stand in the same place in different frames. Pictures among them share their axes. */
function renderAlike(items: Item[]): Output[] {
  if (items[0].kind === "plot") return renderCharts(items.flatMap((item) => item.chart ?? []));
  if (items[0].kind === "figure") return renderFigures(items.flatMap((item) => item.figure ?? []));
  return items.map((item) => item.render());
}

/** Renders every frame. The first plots of all frames go together, as do the second, and so on. */
function renderFrames(frames: Item[][]): Output[][] {
  const placeOf = (item: Item, frame: Item[]): string =>
    `${item.kind} ${frame.filter(({ kind }) => kind === item.kind).indexOf(item)}`;
  const alike = new Map<string, Item[]>();
  for (const frame of frames) {
    for (const item of frame) alike.set(placeOf(item, frame), [...(alike.get(placeOf(item, frame)) ?? []), item]);
  }
  const outputs = new Map(
    [...alike.values()].flatMap((items) => renderAlike(items).map((output, i) => [items[i], output] as const)),
  );
  return frames.map((frame) => frame.flatMap((item) => outputs.get(item) ?? []));
}

function render(name: string, labels: string[], frames: Item[][], start: number): Output {
  const outputs = renderFrames(frames);
  frames[start].forEach(({ chart, figure }, k) => saved(outputs[start][k], chart ?? figure?.options ?? {}));
  const html = outputs.map((frame) => frame.map((output) => output["text/html"]).join(""));
  const data = JSON.stringify([labels, ...pack(html)]).replace(/<(?=\/?script|!--)/gi, "\\u003c");
  const [label, note] = [escapeHtml(labels[start]), "A still. Run the cell (after those above) to move it."];
  const control =
    `<input type="range" min="0" max="${labels.length - 1}" value="${start}" disabled autocomplete="off" ` +
    `aria-label="${escapeHtml(name)}" aria-valuetext="${label}" data-lm-suppress-shortcuts="true" ` +
    `style="width:280px;max-width:60%;vertical-align:middle;margin:8px 12px 8px 0">` +
    `<output style="font-weight:bold">${label}</output> <em class="longtail-still" style="margin-left:12px">${note}</em>`;
  return {
    "text/html": block(
      "slider",
      `<div>${control}</div><div class="longtail-frame">${html[start]}</div>` +
        `<script>(${SCRIPT})(document.currentScript.parentNode, ...${data})</script>`,
    ),
    "text/plain": [`Slider, at ${labels[start]}`, ...outputs[start].map((output) => output["text/plain"])].join("\n"),
  };
}

/**
 * Shows a slider that runs through `values` (at most 101). `draw` is called once for each, and may call `plot`,
 * `figure` and `table` or return something to tabulate. The axes hold still as the slider moves.
 * It starts in the middle, or at the value `start`.
 *
 * @example slider("ω", range(1, 10), (omega) => plot({ wave: (x) => Math.sin(omega * x) }, { x: { from: 0, to: 6 } }))
 */
export function slider<T extends number | string>(
  name: string,
  values: readonly T[],
  draw: (value: T) => unknown,
  options: { start?: T } = {},
): void {
  checkText("The slider's name", name);
  if (!isList(values) || !Array.from(values).every((value) => ["number", "string"].includes(typeof value))) {
    throw new TypeError(
      `values must be an array of numbers or of text, such as range(1, 20), but got ${describe(values)}`,
    );
  }
  if (values.length < 1 || values.length > MAX_FRAMES) {
    throw new RangeError(`A slider takes from 1 to ${MAX_FRAMES} values, but got ${values.length}`);
  }
  checkFunction("draw", draw);
  checkOptions(options, ["start"]);

  const list = Array.from(values);
  const labelsTo = (digits: number) => (value: T) =>
    `${name} = ${typeof value === "number" ? formatNumber(value, digits) : value}`;
  const distinct = (digits: number): boolean => new Set(list.map(labelsTo(digits))).size === new Set(list).size;
  const label = labelsTo([4, 6, 9, 12].find(distinct) ?? 17);
  const labels = list.map(label);
  const start = options.start === undefined ? (list.length - 1) >> 1 : labels.indexOf(label(options.start));
  if (start < 0) throw new RangeError(`start must be one of the slider's values, but got ${describe(options.start)}`);

  const frames = list.map((value, i) => drawFrame(draw, value, labels[i]));
  if (frames.every((items) => items.length === 0)) {
    throw new TypeError(
      "The slider has nothing to show: its function must call plot, figure or table, or return a value",
    );
  }
  show({ kind: "slider", render: () => render(name, labels, frames, start) });
}
