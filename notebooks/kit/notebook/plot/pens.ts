import type { Trace } from "./types.js";

export interface Pen {
  color: string;
  dash?: string;
  symbol: "circle" | "square" | "triangle" | "diamond" | "star" | "cross" | "wye";
}

/**
 * After Okabe and Ito's colours for colour-blind readers, the pale ones darkened so that they serve for text.
 * Their vermilion looks orange, so a true red stands in for it, dark enough to be told from the green and the gold.
 */
export const PENS: Record<string, Pen> = {
  blue: { color: "#0072b2", symbol: "circle" },
  red: { color: "#b81414", dash: "7 3", symbol: "square" },
  green: { color: "#008a64", dash: "2 3", symbol: "triangle" },
  purple: { color: "#b3508c", dash: "9 3 2 3", symbol: "diamond" },
  gold: { color: "#a87400", dash: "13 4", symbol: "star" },
  sky: { color: "#2f93cc", dash: "4 4", symbol: "cross" },
  black: { color: "#222222", dash: "9 3 2 3 2 3", symbol: "circle" },
  grey: { color: "#6b6b6b", dash: "4 3", symbol: "wye" },
};

/** The outline of a shaded area, whose colours are in its shading. */
const OUTLINE: Pen = { color: "#44505c", symbol: "circle" };

/** A pen for each trace: the one it asks for, grey for guides and rules, or else the next that is free. */
export function choosePens(traces: Trace[]): Pen[] {
  const names = Object.keys(PENS);
  const order = [...names.filter((name) => !traces.some(({ color }) => color === name)), ...names];
  let next = 0;
  const lines = traces.filter(({ kind }) => kind === "line" || kind === "joined dots");
  return traces.map(({ kind, color }) => {
    // Dashes are there to tell lines apart, so a lone one has none.
    const alone = lines.length === 1 && kind === lines[0].kind;
    if (color) return kind === "area" || alone ? { ...PENS[color], dash: undefined } : PENS[color];
    if (kind === "area") return OUTLINE;
    return ["guide", "x", "y"].includes(kind) ? PENS.grey : PENS[order[next++ % order.length]];
  });
}
