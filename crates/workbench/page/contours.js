// A field as bands of colour, painted once and then only moved with the view.

import { byId } from "./dom.js";
import { bounds } from "./geometry.js";
import { pathOf, toScreen, view } from "./view.js";

/**
 * @import {Field, Point} from "./api.js"
 * @typedef {{image: HTMLCanvasElement, box: [Point, Point], levels: number[], colours: number[][]}} Painting
 */

const PIXELS = 1100;
const BANDS = 10;
/** Peaks at supports would flatten the rest, so this share is left beyond each end of the scale. */
const PEAKS = 0.005;
const PALE = [247, 250, 245];
const BLUE = [33, 102, 172];
const RED = [190, 40, 45];

/** @type {WeakMap<Field, Painting>} */
const paintings = new WeakMap();

/** @param {number[]} values */
function levelsOf(values) {
  const sorted = Float64Array.from(values).sort();
  const spare = Math.floor(sorted.length * PEAKS);
  const low = Math.min(sorted[spare], 0);
  const high = Math.max(sorted[sorted.length - 1 - spare], low + 1e-6);
  const rough = (high - low) / BANDS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.floor(low / step + 0.02);
  return Array.from({ length: Math.max(Math.ceil(high / step) - first, 1) + 1 }, (_, band) => (first + band) * step);
}

/** @param {Field} field */
export function painting(field) {
  const known = paintings.get(field);
  if (known) return known;
  const levels = levelsOf(field.values);
  const colours = levels.slice(1).map((top, band) => {
    const value = (top + levels[band]) / 2;
    const [full, depth] = value < 0 ? [RED, value / Math.min(levels[0], -levels[levels.length - 1] / 2)] : [BLUE, value / levels[levels.length - 1]];
    return PALE.map((pale, channel) => Math.round(pale + (full[channel] - pale) * depth));
  });
  const box = bounds(field.points);
  const made = { image: raster(field, box, levels, colours), box, levels, colours };
  paintings.set(field, made);
  return made;
}

/**
 * Each cell is a rectangle at any angle, with its values bilinear within it.
 * @param {Field} field
 * @param {[Point, Point]} box
 * @param {number[]} levels
 * @param {number[][]} colours
 */
function raster({ points, cells, values }, [low, high], levels, colours) {
  const scale = PIXELS / Math.max(high[0] - low[0], high[1] - low[1]);
  const image = document.createElement("canvas");
  image.width = Math.ceil((high[0] - low[0]) * scale);
  image.height = Math.ceil((high[1] - low[1]) * scale);
  const pixels = new ImageData(image.width, image.height);
  const packed = new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...colour, 255])).buffer);
  const target = new Uint32Array(pixels.data.buffer);
  const step = levels[1] - levels[0];
  for (const cell of cells) {
    const corners = cell.map((point) => /** @type {Point} */ ([(points[point][0] - low[0]) * scale, (high[1] - points[point][1]) * scale]));
    const [[ax, ay], [bx, by], , [dx, dy]] = corners;
    const [va, vb, vc, vd] = cell.map((point) => values[point]);
    const along = (bx - ax) ** 2 + (by - ay) ** 2;
    const across = (dx - ax) ** 2 + (dy - ay) ** 2;
    const [start, end] = bounds(corners);
    for (let y = Math.floor(start[1]); y <= Math.min(end[1], image.height - 1); y++) {
      for (let x = Math.floor(start[0]); x <= Math.min(end[0], image.width - 1); x++) {
        const u = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / along;
        const v = ((x - ax) * (dx - ax) + (y - ay) * (dy - ay)) / across;
        if (Math.min(u, v) < -1e-6 || Math.max(u, v) > 1 + 1e-6) continue;
        const value = (1 - v) * (va + (vb - va) * u) + v * (vd + (vc - vd) * u);
        target[y * image.width + x] = packed[Math.min(Math.max(Math.floor((value - levels[0]) / step), 0), packed.length - 1)];
      }
    }
  }
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  return image;
}

/** @param {Field | undefined} field */
export function paint(field) {
  /** @type {HTMLCanvasElement} */
  const canvas = byId("contours");
  [canvas.width, canvas.height] = field ? view.size : [0, 0];
  const context = canvas.getContext("2d");
  if (!field || !context) return;
  const { image, box } = painting(field);
  const [left, bottom] = toScreen(box[0]);
  const [right, top] = toScreen(box[1]);
  context.clip(new Path2D(pathOf(field.rings)), "evenodd");
  context.drawImage(image, left, top, right - left, bottom - top);
}

/**
 * The value at the field's nearest point.
 * @param {Field} field
 * @param {Point} at
 */
export function valueNear({ points, values }, [x, y]) {
  const gaps = points.map((point) => Math.hypot(point[0] - x, point[1] - y));
  const nearest = gaps.reduce((best, gap, place) => (gap < gaps[best] ? place : best), 0);
  return gaps[nearest] < 1 ? values[nearest] : undefined;
}
