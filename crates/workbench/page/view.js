// The part of the plan that shows, between metres and pixels.

import { byId } from "./dom.js";
import { bounds, middle } from "./geometry.js";

/** @import {Point} from "./api.js" */

const MARGIN = 62;

export const view = {
  /** @type {Point} */
  centre: [0, 0],
  /** Pixels to a metre; zero until the first fit. */
  scale: 0,
  /** @type {Point} In pixels. */
  size: [0, 0],
};

export function measure() {
  const { width, height } = byId("paper").getBoundingClientRect();
  view.size = [width, height];
}

/** @type {(point: Point) => Point} */
export const toScreen = ([x, y]) => [
  view.size[0] / 2 + (x - view.centre[0]) * view.scale,
  view.size[1] / 2 - (y - view.centre[1]) * view.scale,
];

/** @type {(pixel: Point) => Point} */
export const toPlan = ([x, y]) => [
  view.centre[0] + (x - view.size[0] / 2) / view.scale,
  view.centre[1] - (y - view.size[1] / 2) / view.scale,
];

/** @param {Point[]} points */
export function fit(points) {
  const [low, high] = bounds(points);
  const scales = [0, 1].map((axis) => Math.max(view.size[axis] - 2 * MARGIN, 50) / (high[axis] - low[axis]));
  view.centre = middle(low, high);
  view.scale = Math.min(...scales);
}

/** @param {Point} pixels */
export function pan([x, y]) {
  view.centre = [view.centre[0] - x / view.scale, view.centre[1] + y / view.scale];
}

/**
 * @param {number} factor
 * @param {Point} pixel The one that stays where it is.
 */
export function zoom(factor, pixel) {
  const held = toPlan(pixel);
  view.scale = Math.min(Math.max(view.scale * factor, 0.2), 3000);
  const [x, y] = toScreen(held);
  pan([pixel[0] - x, pixel[1] - y]);
}

/**
 * Lines in metres as an SVG path in pixels.
 * @param {Point[][]} lines
 * @param {boolean} areClosed
 */
export function pathOf(lines, areClosed = true) {
  /** @type {(point: Point) => string} */
  const pixel = (point) => toScreen(point).map((value) => value.toFixed(1)).join(" ");
  return lines.map((line) => `M${line.map(pixel).join(" ")}${areClosed ? "z" : ""}`).join("");
}
