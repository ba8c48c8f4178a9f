/** What Plot asks of a browser and jsdom lacks: a canvas, for colour ramps and rasters, and the size of a tip's text. */
import { createRequire } from "node:module";
import { rgb } from "d3-color";
import type { DOMWindow } from "jsdom";
import { textWidth } from "./text.js";

/** Plot's own size of text, in pixels. */
export const PLOT_FONT_SIZE = 10;

/** As much of a canvas as Plot uses. It paints single pixels in the first row, or puts down a whole image. */
class Canvas {
  width = 1;
  height = 1;
  fillStyle = "black";
  globalAlpha = 1;
  private painted?: Uint8ClampedArray;

  private get pixels(): Uint8ClampedArray {
    return (this.painted ??= this.createImageData(this.width, this.height).data);
  }
  getContext(): this {
    return this;
  }
  clearRect(): void {
    this.pixels.fill(0);
  }
  fillRect(x: number): void {
    const { r, g, b, opacity } = rgb(this.fillStyle);
    this.pixels.set([r, g, b, 255 * opacity * this.globalAlpha], 4 * x);
  }
  createImageData(width: number, height: number): { width: number; height: number; data: Uint8ClampedArray } {
    return { width, height, data: new Uint8ClampedArray(4 * width * height) };
  }
  getImageData(): { data: Uint8ClampedArray } {
    return { data: this.pixels.slice() };
  }
  putImageData({ data }: { data: Uint8ClampedArray }): void {
    this.painted = data;
  }
  toDataURL(): string {
    const { PNG } = createRequire(import.meta.url)("pngjs") as typeof import("pngjs");
    const image = new PNG({ width: this.width, height: this.height });
    image.data.set(this.pixels);
    return `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`;
  }
}

function sizeOfTip(this: Element): { x: number; width: number; height: number } {
  const size = Number(this.closest("[font-size]")?.getAttribute("font-size")) || PLOT_FONT_SIZE;
  const lines = Array.from(this.querySelectorAll("text > tspan"), (line) => line.textContent ?? "");
  return { x: 0, width: Math.max(0, ...lines.map((line) => textWidth(line, size))), height: size * lines.length };
}

export function equip({ document, SVGElement }: DOMWindow): void {
  const create = document.createElement.bind(document);
  Object.assign(document, { createElement: (name: string) => (name === "canvas" ? new Canvas() : create(name)) });
  Object.assign(SVGElement.prototype, { getBBox: sizeOfTip });
}
