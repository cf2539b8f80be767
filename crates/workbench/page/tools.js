// What each tool and each grip does to the model, as edits.

import { bounds, distance, middle, minus, plus, rectangle, turned } from "./geometry.js";
import { edit, state } from "./session.js";

/** @import {Edit, Item, Model, Point, Values} from "./api.js" */

/** What is being drawn or dragged, which is not yet in the model. */
export const sketch = {
  tool: "select",
  /** @type {Point[]} The tool's points so far. */
  points: [],
  /** @type {{shapes: Point[][], points: Point[]} | null} */
  ghost: null,
  /** @type {string | null} The corner that Delete and the arrows act on. */
  activeGrip: null,
  /** The place, from 1, of the case that new loads go in. */
  loadCase: 1,
};

/** @type {{[tool: string]: number}} How many points each tool takes. */
export const TOOLS = { select: 0, column: 1, wall: 2, beam: 2, opening: 2, zone: 2, drop: 1, point: 1, line: 2, patch: 2 };
export const RECTANGULAR = ["opening", "zone", "patch"];

/**
 * One more than the highest number after this prefix.
 * @param {string} prefix
 * @param {Model} model
 */
function freeName(prefix, { items, document }) {
  const names = [...items.map((item) => item.name), ...(document.column_grid?.skip ?? [])];
  const numbers = names.filter((name) => name.startsWith(prefix)).map((name) => Number(name.slice(prefix.length)) || 0);
  return prefix + (Math.max(0, ...numbers) + 1);
}

/**
 * @param {Model} model
 * @param {Point} at
 */
function nearestColumn({ items }, at) {
  const gap = (/** @type {Item} */ column) => distance(middle(...bounds(column.shapes[0])), at);
  return items.filter(({ kind }) => kind === "column").sort((a, b) => gap(a) - gap(b)).at(0);
}

/** @param {Item} column */
export function dropOn(column) {
  const side = Math.ceil(distance(...bounds(column.shapes[0])) + 1);
  return { key: `${column.key}.drop`, value: { size: side, depth: "10 cm" } };
}

/**
 * @param {string} tool
 * @param {Point[]} points
 * @param {Model} model
 * @returns {Edit[]}
 */
function addition(tool, [at, to], model) {
  const column = nearestColumn(model, at);
  const cases = model.document.load_cases ?? [];
  /** @type {(load: object) => Edit[]} */
  const load = (load) =>
    cases.length
      ? [{ key: `load_cases.${Math.min(sketch.loadCase, cases.length)}.loads.+`, value: load }]
      : [{ key: "load_cases.+", value: { name: "finishes", kind: "permanent", loads: [load] } }];
  switch (tool) {
    case "column":
      return [{ key: "columns.+", value: { name: freeName("P", model), at, size: column?.values.size ?? "40 cm" } }];
    case "wall":
      return [{ key: "walls.+", value: { name: freeName("W", model), from: at, to, thickness: "20 cm" } }];
    case "beam":
      return [{ key: "beams.+", value: { name: freeName("V", model), from: at, to, size: ["20 cm", "60 cm"] } }];
    case "opening":
      return [{ key: "slab.openings.+", value: { name: freeName("opening ", model), outline: rectangle(at, to) } }];
    case "zone":
      return [{ key: "slab.zones.+", value: { name: freeName("zone ", model), thickness: model.document.slab.thickness, outline: rectangle(at, to) } }];
    case "drop":
      return column ? [dropOn(column)] : [];
    case "point":
      return load({ point: "10", at, size: "30 cm" });
    case "line":
      return load({ line: "5", from: at, to });
    default:
      return load({ area: "1", over: rectangle(at, to) });
  }
}

/**
 * Adds what the tool has drawn, and selects it.
 * @param {string} tool
 * @param {Point[]} points
 */
export function add(tool, points) {
  const known = new Set(state.model?.items.map(({ key }) => key));
  return edit(
    () => (state.model ? addition(tool, points, state.model) : []),
    (model) => ({ selection: model.items.find(({ key }) => !known.has(key))?.key ?? null, subject: null, tab: "selected" }),
  );
}

/**
 * @param {[string, Point][]} grips
 * @param {Point} shift
 * @returns {Edit[]}
 */
export function moved(grips, shift) {
  return grips.map(([key, at]) => ({ key, value: plus(at, shift) }));
}

/**
 * The corner by which a section is resized.
 * @param {Item} item
 * @returns {Point | null}
 */
export function resizeGrip({ section }) {
  if (!section) return null;
  const { centre, size, rotation, is_round } = section;
  return plus(centre, turned([size[0] / 2, is_round ? 0 : size[1] / 2], rotation));
}

/**
 * About its centre, in steps of 5 cm.
 * @param {Item} item
 * @param {Point} corner
 * @returns {{edits: Edit[], shape: Point[]}}
 */
export function resized({ key, section }, corner) {
  if (!section) return { edits: [], shape: [] };
  const half = turned(minus(corner, section.centre), -section.rotation);
  const sides = section.is_round ? [Math.hypot(...half), Math.hypot(...half)] : half;
  const [x, y] = sides.map((side) => Math.max(Math.round(Math.abs(side) * 40), 2) / 20);
  const shape = rectangle([-x / 2, -y / 2], [x / 2, y / 2]).map((point) => plus(section.centre, turned(point, section.rotation)));
  return { shape, edits: [section.is_round ? { key: `${key}.diameter`, value: x } : { key: `${key}.size`, value: [x, y] }] };
}

/**
 * The value at a key within an item.
 * @param {Item} item
 * @param {string} key
 * @returns {any}
 */
export function valueAt(item, key) {
  /** @type {(within: Values, step: string) => any} */
  const descend = (within, step) => (Array.isArray(within) ? within[Number(step) - 1] : within?.[step]);
  return key.slice(item.key.length + 1).split(".").reduce(descend, item.values);
}

/**
 * The straight side that follows a corner, with the edit that puts a new corner on it.
 * @param {Item} item
 * @param {string} key
 */
export function cornerAfter(item, key) {
  const [, list, number] = /^(.*)\.(\d+)$/.exec(key) ?? [];
  if (!list) return null;
  const corners = valueAt(item, list);
  const place = Number(number);
  const grips = new Map(item.grips);
  const from = grips.get(key);
  const to = grips.get(`${list}.${list.endsWith(".path") ? place + 1 : (place % corners.length) + 1}`);
  if (!from || !to) return null;
  /** @type {(at: Point) => Edit} */
  const insert = (at) => ({ key: list, value: [...corners.slice(0, place), at, ...corners.slice(place)] });
  return { from, to, at: middle(from, to), insert };
}

/**
 * @param {Item} item
 * @param {string | null} corner One of its grips, to delete that alone.
 */
export function remove(item, corner = null) {
  const isCorner = corner !== null && /\.\d+$/.test(corner);
  sketch.activeGrip = null;
  if (isCorner) void edit([{ key: corner, value: null }]);
  else if (item.kind !== "slab") void edit([{ key: item.key, value: null }], () => ({ selection: null, subject: null }));
}
