/** Finds each name a place beside its curve, clear of the other names and inside the picture. */
import { shorten, textWidth, wrap } from "../picture/text.js";
import { type Box, contains, overlaps } from "./geometry.js";
import type { Point, Trace } from "./types.js";

export const LINE_HEIGHT = 15;
/** The length of the sample of a line that stands before its name in the margin. */
export const KEY_WIDTH = 24;
/** A name in the margin wraps at this many pixels, and is cut short after this many lines. */
const [MARGIN_WIDTH, MARGIN_LINES] = [150, 4];

/** A label: its lines of text, the left end of their middle, and whether a sample of the line goes before it. */
export interface Label {
  lines: string[];
  at: Point;
  key: boolean;
}

export function marginLines(name: string): string[] {
  const lines = wrap(name, MARGIN_WIDTH);
  return lines.length > MARGIN_LINES ? [...lines.slice(0, MARGIN_LINES - 1), "…"] : lines;
}

function boxAt([x, y]: Point, text: string): Box {
  return { left: x, right: x + textWidth(text), top: y - LINE_HEIGHT / 2, bottom: y + LINE_HEIGHT / 2 };
}

/** Moves labels in the margin apart, keeping their order, until none overlaps and all lie between top and bottom. */
function stack(labels: Label[], top: number, bottom: number): void {
  const half = (label: Label): number => (label.lines.length * LINE_HEIGHT) / 2 + 1;
  const sorted = [...labels].sort((a, b) => a.at[1] - b.at[1]);
  let edge = top;
  for (const label of sorted) edge = (label.at[1] = Math.max(label.at[1], edge + half(label))) + half(label);
  edge = bottom;
  for (const label of sorted.reverse()) edge = (label.at[1] = Math.min(label.at[1], edge - half(label))) - half(label);
}

/**
 * A label for each trace that has one. `ink` holds the pixels that each trace covers, and `taken` the boxes of other
 * text. A vertical rule is named at its top. Curves that stop short are named at their ends, if there is room for all:
 * otherwise one could be taken for its neighbour. The others are named in the right margin, level with their ends.
 */
export function placeLabels(traces: Trace[], ink: Point[][], frame: Box, taken: Box[]): (Label | undefined)[] {
  const boxes = [...taken];
  const allInk = ink.flat();
  const claim = (text: string, places: Point[], fits: (box: Box) => boolean): Label | undefined => {
    const at = places.find(
      (place) => fits(boxAt(place, text)) && !boxes.some((box) => overlaps(box, boxAt(place, text))),
    );
    if (at) boxes.push({ ...boxAt(at, text), left: at[0] - 6, right: at[0] + textWidth(text) + 6 });
    return at && { lines: [text], at, key: false };
  };
  const isClear = (box: Box): boolean =>
    contains(frame, [box.left, box.top]) &&
    contains(frame, [box.right, box.bottom]) &&
    !allInk.some((point) => contains(box, point, 4));

  const endOf = (i: number): Point => ink[i].reduce((end, point) => (point[0] >= end[0] ? point : end));
  const margin = (i: number): Label => ({
    lines: marginLines(traces[i].name),
    at: [frame.right + KEY_WIDTH + 12, endOf(i)[1]],
    key: true,
  });

  let crowded = false;
  const wanted = traces.map(({ name, kind, label }, i): Label | undefined => {
    if (!label || name === "" || ink[i].length === 0) return undefined;
    const [x, y] = endOf(i);
    if (kind === "x") {
      const text = shorten(name, frame.right - frame.left - 40);
      const within = (left: number): number => Math.max(frame.left, Math.min(frame.right - textWidth(text), left));
      const beside = x + 5 + textWidth(text) < frame.right ? x + 5 : within(x - 5 - textWidth(text));
      const rows = traces.map((_, row): Point => [beside, frame.top + 9 + row * LINE_HEIGHT]);
      const above: Point = [within(x - textWidth(text) / 2), frame.top - 9];
      return claim(text, [above], () => true) ?? claim(text, rows, isClear) ?? claim(text, rows, () => true);
    }
    const width = textWidth(name);
    const near = [
      [9, 0],
      [6, -14],
      [6, 14],
      [-width / 2, -17],
      [-width / 2, 17],
      [-width - 9, 0],
    ];
    const stopsShort = x < frame.right - 0.12 * (frame.right - frame.left) && marginLines(name).length < 3;
    const inside = stopsShort
      ? claim(
          name,
          near.map(([dx, dy]) => [x + dx, y + dy]),
          isClear,
        )
      : undefined;
    crowded ||= stopsShort && !inside;
    return inside ?? margin(i);
  });
  const labels = wanted.map((label, i) => (label && crowded && traces[i].kind !== "x" ? margin(i) : label));
  const inMargin = labels.filter((label): label is Label => label?.key === true);
  const levels = inMargin.map(({ at }) => at[1]);
  stack(inMargin, frame.top, frame.bottom);
  // Samples of the lines are needed only if some name could not stand right at the end of its own.
  const atEdge = (label: Label): boolean => ink[labels.indexOf(label)].some(([x]) => x > frame.right - 24);
  if (inMargin.every((label, k) => atEdge(label) && Math.abs(label.at[1] - levels[k]) < 7)) {
    for (const label of inMargin) Object.assign(label, { key: false, at: [frame.right + 4, label.at[1]] });
  }
  return labels;
}
