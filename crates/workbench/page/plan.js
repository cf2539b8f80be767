// Draws the plan: the results under the structure, and the grips and dimensions over it.

import { paint, painting } from "./contours.js";
import { byId, html, refill, svg } from "./dom.js";
import { bounds, distance, middle, plus } from "./geometry.js";
import { selectedItem, state } from "./session.js";
import { cornerAfter, resizeGrip, sketch } from "./tools.js";
import { fit, measure, pathOf, toScreen, view } from "./view.js";
import { figure, share, word } from "./words.js";

/** @import {Check, Item, Point} from "./api.js" */

/** @type {[number, string][]} The report's classes of utilisation. */
const CLASSES = [[0.6, "#2c7bb6"], [0.8, "#74c6b8"], [0.9, "#f2dd6e"], [1, "#f5a142"]];
const FAILING = "#c1121f";
const STRIP_BANDS = ["#9dbbdc", "#cfdded", "#f1f5f9"];

/** @param {{passed: boolean, utilisation: number}} check */
function colour({ passed, utilisation }) {
  return passed ? (CLASSES.find(([most]) => utilisation <= most) ?? CLASSES[3])[1] : FAILING;
}

/** Places labels, and leaves out one that would cover another. */
class Labels {
  /** @type {number[][]} */
  taken = [];
  /** @type {Element[]} */
  elements = [];

  /**
   * @param {Point} pixel
   * @param {string} text
   * @param {string} kind
   */
  add([x, y], text, kind = "") {
    const half = 3.1 * text.length;
    if (this.taken.some(([u, v, other]) => Math.abs(x - u) < half + other && Math.abs(y - v) < 11)) return;
    this.taken.push([x, y, half]);
    this.elements.push(svg("text", { x, y, class: kind }, text));
  }

  /**
   * @param {Check} check
   * @param {number} below In pixels.
   * @param {string} kind
   */
  addCheck({ name, at, utilisation, passed }, below, kind = "") {
    this.add(plus(toScreen(at), [0, below]), `${passed ? "" : "✗ "}${name} ${share(utilisation)}`, passed ? kind : "fails");
  }
}

/** @param {Labels} labels */
function resultsUnder(labels) {
  const { results, layer, layerName } = state;
  const panels = (results?.panels ?? []).map((panel) => {
    const isShown = layerName === "utilisation";
    if (isShown) labels.addCheck(panel, 0, "panel-name");
    const look = isShown ? { class: "panel", fill: colour(panel) } : { fill: "transparent" };
    return svg("path", { d: pathOf([panel.outline]), "data-subject": "panel", "data-name": panel.name, ...look });
  });
  const strips = (layer.strips ?? []).map(({ name, outline, band, utilisation }) => {
    if (band === 0) labels.add(plus(toScreen(middle(...bounds(outline))), [0, -22]), `${name} ${share(utilisation)}`, "panel-name");
    const fill = STRIP_BANDS[Math.min(Math.abs(band), 2)];
    return svg("path", { d: pathOf([outline]), class: "strip", fill, "data-subject": "strip", "data-name": name }, svg("title", {}, name));
  });
  const bars = (layer.groups ?? []).map(({ mark, use, bar, spacing, bars }) => {
    const callOff = `${bars.length} ${mark} ø${figure(bar, bar % 1 ? 1 : 0)}${spacing ? ` c/${figure(spacing * 100, 0)}` : ""}`;
    const central = bars[bars.length >> 1];
    if (spacing) labels.add(plus(toScreen(middle(central[0], central[central.length - 1])), [0, -16]), callOff);
    return svg("path", { d: pathOf(bars, false), class: `bars ${use}` }, svg("title", {}, callOff));
  });
  return [...panels, ...strips, ...bars];
}

/**
 * A disc for each punching check, which stands for its column where it has one.
 * @param {Item[]} items
 * @param {Labels} labels
 */
function discs(items, labels) {
  const columns = new Map(items.filter(({ kind }) => kind === "column").map((column) => [column.name, column]));
  const checks = state.layerName === "utilisation" ? (state.results?.punching ?? []) : [];
  const worstFirst = [...checks].sort((a, b) => Number(a.passed) - Number(b.passed));
  const drawn = worstFirst.map((check) => {
    const column = columns.get(check.name);
    const reach = column ? distance(...bounds(column.shapes[0])) / 2 : 0;
    const radius = column ? Math.max(Math.min(reach, 0.5) * view.scale + 3, 7) : 5;
    labels.addCheck(check, radius + 8);
    columns.delete(check.name);
    const [cx, cy] = toScreen(check.at);
    const target = column ? { "data-item": column.key } : { "data-subject": "punching", "data-name": check.name };
    return svg("circle", { cx, cy, r: radius, fill: colour(check), class: check.passed ? "disc" : "disc fails", ...target });
  });
  for (const { name, shapes } of columns.values()) {
    const [low, high] = bounds(shapes[0]);
    labels.add(plus(toScreen([middle(low, high)[0], low[1]]), [0, 10]), name);
  }
  return drawn;
}

/** @param {Item} item */
function drawItem({ kind, key, name, shapes }) {
  const d = pathOf(shapes, kind !== "line");
  const target = { "data-item": key || null };
  const title = svg("title", {}, `${word(kind)} ${name}`);
  // A thin line is hard to hit.
  const isThin = ["slab", "line", "wall", "core", "beam", "point"].includes(kind);
  return svg("g", target, title, svg("path", { d, class: kind }), isThin && svg("path", { d, class: "catch" }));
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {Point} aside In pixels.
 */
function dimension(from, to, aside = [0, 0]) {
  const ends = [from, to].map((end) => plus(toScreen(end), aside));
  if (distance(ends[0], ends[1]) < 34) return [];
  const ticks = ends.map(([x, y]) => `M${x - 3} ${y + 3}l6 -6`).join("");
  const [x, y] = middle(ends[0], ends[1]);
  return [
    svg("path", { d: `M${ends[0]} ${ends[1]}${ticks}`, class: "dimension" }),
    svg("text", { x, y, class: "dimension" }, figure(distance(from, to), 2)),
  ];
}

/**
 * From a point to the next line of columns on each side, or else to the slab's bounds.
 * @param {Point} at
 * @param {Item[]} others
 */
function spans(at, others) {
  const centres = others.filter(({ kind }) => kind === "column").map(({ shapes }) => middle(...bounds(shapes[0])));
  const limits = bounds(others[0].shapes[0]);
  return [0, 1].flatMap((axis) =>
    [-1, 1].flatMap((side) => {
      const ahead = centres.filter((centre) => side * (centre[axis] - at[axis]) > 2 * Math.abs(centre[1 - axis] - at[1 - axis]));
      const next = ahead.sort((a, b) => distance(a, at) - distance(b, at))[0] ?? limits[(side + 1) / 2];
      return dimension(at, axis ? [at[0], next[1]] : [next[0], at[1]]);
    }),
  );
}

/**
 * @param {Point} at
 * @param {string} kind
 * @param {string} key
 */
function grip(at, kind, key) {
  const [cx, cy] = toScreen(at);
  const isActive = kind === "point" && key === sketch.activeGrip;
  return svg("circle", { cx, cy, r: kind === "point" ? 5 : 4, class: `grip ${kind} ${isActive ? "active" : ""}`.replace("point", ""), "data-grip": kind, "data-key": key });
}

/** @param {Item[]} items */
function selection(items) {
  const item = selectedItem();
  const points = sketch.ghost?.points ?? item?.grips.map(([, at]) => at) ?? [];
  const lengths = points.slice(points.length > 2 ? 0 : 1).flatMap((end) => dimension(points.at(points.indexOf(end) - 1) ?? end, end, [0, -12]));
  const measured = points.length === 1 ? spans(points[0], items.filter((other) => other !== item)) : lengths;
  if (sketch.ghost) return [svg("path", { d: pathOf(sketch.ghost.shapes), class: "ghost" }), ...measured];
  if (!item) return [];
  const corner = resizeGrip(item);
  const grips = item.grips.length > 1 ? item.grips : [];
  const inserts = grips.flatMap(([key]) => {
    const side = cornerAfter(item, key);
    return side && distance(side.at, side.from) * view.scale > 16 ? [grip(side.at, "insert", key)] : [];
  });
  return [
    svg("path", { d: pathOf(item.shapes, item.kind !== "line"), class: "chosen" }),
    ...measured,
    ...inserts,
    ...grips.map(([key, at]) => grip(at, "point", key)),
    corner && grip(corner, "resize", item.key),
  ];
}

function legend() {
  /** @type {(colour: string, text: string) => Element} */
  const swatch = (colour, text) => {
    const box = html("i");
    box.style.background = colour;
    return html("span", {}, box, text);
  };
  const { field } = state.layer;
  if (field) {
    const { levels, colours } = painting(field);
    const decimals = Math.max(0, -Math.floor(Math.log10(levels[1] - levels[0]) + 1e-9));
    const bands = colours.map((rgb, band) => swatch(`rgb(${rgb})`, `${figure(levels[band], decimals)}…${figure(levels[band + 1], decimals)}`));
    return [html("b", {}, `${field.label} ${field.unit && `(${field.unit})`}`), ...bands];
  }
  if (state.layerName !== "utilisation" || !state.results) return [];
  return [word("legend"), ...CLASSES.map(([most, fill]) => swatch(fill, `≤ ${figure(most, 1)}`)), swatch(FAILING, `✗ ${word("fails")}`)];
}

export function fitPlan() {
  if (state.model) fit(state.model.items.flatMap((item) => item.shapes.flat()));
  drawPlan();
}

export function drawPlan() {
  const items = state.model?.items;
  measure();
  if (!items || view.size[0] === 0) return;
  if (view.scale === 0) return fitPlan();
  paint(state.layer.field);
  const labels = new Labels();
  const checks = discs(items, labels);
  const outline = pathOf(items[0].shapes);
  const [low, high] = bounds(items[0].shapes[0]);
  const isColumn = (/** @type {Item} */ item) => item.kind === "column";
  refill(byId("plan"), [
    svg("clipPath", { id: "on-slab" }, svg("path", { d: outline })),
    !state.layer.field && svg("path", { d: outline, class: "ground" }),
    svg("g", { "clip-path": "url(#on-slab)" }, ...resultsUnder(labels)),
    ...items.filter((item) => !isColumn(item)).map(drawItem),
    ...checks,
    ...items.filter(isColumn).map(drawItem),
    ...dimension([low[0], high[1]], high, [0, -36]),
    ...dimension(low, [low[0], high[1]], [-42, 0]),
    ...labels.elements,
    ...selection(items),
  ]);
  refill(byId("legend"), legend());
}
