/** The way from a cell to the page. */
import { createRequire } from "node:module";
import type { Figure } from "./figure.js";
import type { Chart } from "./plot/types.js";

/** One output of a cell, in each of the forms that a front end may pick from. */
export interface Output {
  "text/plain": string;
  "text/html"?: string;
  "text/latex"?: string;
}

/** Something to show. It is rendered late, so that a slider can first give its pictures common axes. */
export interface Item {
  kind: "plot" | "figure" | "table" | "tex" | "check" | "slider";
  chart?: Chart;
  figure?: Figure;
  render(): Output;
}

/** Where items go while `capture` is running. */
let captured: Item[] | undefined;

/** Runs `action`, and returns what it would have shown. */
export function capture(action: () => void): Item[] {
  const [outer, items]: [Item[] | undefined, Item[]] = [captured, []];
  // Interrupting the kernel skips `finally`, and every later output would be swallowed.
  const rescue = setImmediate(() => (captured = undefined));
  captured = items;
  try {
    action();
  } finally {
    captured = outer;
    clearImmediate(rescue);
  }
  return items;
}

/**
 * The running kernel's function for sending an output. tslab's public `display` sends one form at a time, with no
 * plain text beside it, and the kernel may be another copy of tslab than ours: so look among the loaded modules.
 */
function kernelSender(): ((content: object, update: boolean) => void) | undefined {
  const modules = Object.entries(createRequire(import.meta.url).cache);
  return modules
    .filter(([path]) => /[\\/]dist[\\/]jupyter\.js$/.test(path))
    .map(([, module]) => module?.exports.lastWriteDisplayData)
    .find((send) => typeof send === "function");
}

/** Shows an item under the running cell. Outside a notebook, prints its plain text. */
export function show(item: Item): void {
  if (captured) return void captured.push(item);
  const data = item.render();
  const send = kernelSender();
  if (send) send({ data, metadata: {}, transient: {} }, false);
  else console.log(data["text/plain"]);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Wraps an output's HTML. The classes keep MathJax from reading a user's dollar signs and backslashes as TeX. */
export function block(kind: Item["kind"], html: string, style = ""): string {
  return `<div class="longtail-${kind} mathjax_ignore tex2jax_ignore"${style && ` style="${style}"`}>${html}</div>`;
}

/** A remark in small print. */
export function smallPrint(text: string): string {
  return `<div style="font-size:90%;font-style:italic">${escapeHtml(text)}</div>`;
}
