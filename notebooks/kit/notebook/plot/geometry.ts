/** Lines in pixels. */
import type { Point } from "./types.js";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function contains(box: Box, [x, y]: Point, slack = 0): boolean {
  return x >= box.left - slack && x <= box.right + slack && y >= box.top - slack && y <= box.bottom + slack;
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The unbroken stretches of a line. */
export function stretches(points: Point[]): Point[][] {
  const result: Point[][] = [[]];
  for (const point of points) {
    if (Number.isNaN(point[0] + point[1])) result.push([]);
    else result[result.length - 1].push(point);
  }
  return result.filter((stretch) => stretch.length > 0);
}

function distanceToSegment([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const t = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - x0 - t * dx) ** 2 + (y - y0 - t * dy) ** 2);
}

/** Drops points, by Douglas and Peucker's method, while the line strays by too few pixels for the eye to see. */
export function simplify(line: Point[], pixel: (point: Point) => Point, tolerance = 0.2): Point[] {
  const points = line.map(pixel);
  // Starting from short spans bounds the work, which is otherwise quadratic for a line that zigzags.
  const keep = points.map((_, i) => i % 1000 === 0 || i === points.length - 1);
  const ends = keep.flatMap((kept, i) => (kept ? [i] : []));
  const spans = ends.slice(1).map((last, k) => [ends[k], last]);
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    let [worst, distance] = [0, tolerance];
    for (let i = first + 1; i < last; i++) {
      const d = distanceToSegment(points[i], points[first], points[last]);
      if (d > distance) [worst, distance] = [i, d];
    }
    if (worst === 0) continue;
    keep[worst] = true;
    spans.push([first, worst], [worst, last]);
  }
  return line.filter((_, i) => keep[i]);
}

/** Points a few pixels apart along a line, as far as it is inside the box. */
export function footprint(line: Point[], box: Box): Point[] {
  return line.flatMap(([x, y], i) => {
    const [x0, y0] = line[Math.max(0, i - 1)];
    const steps = Math.min(2000, Math.ceil(Math.max(Math.abs(x - x0), Math.abs(y - y0)) / 4)) || 1;
    const along = Array.from({ length: steps }, (_, k): Point => [
      x0 + ((x - x0) * (k + 1)) / steps,
      y0 + ((y - y0) * (k + 1)) / steps,
    ]);
    return along.filter((point) => contains(box, point, 0.5));
  });
}
