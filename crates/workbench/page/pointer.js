// The mouse and the keyboard on the plan: selecting, dragging, drawing, snapping, panning and zooming.

import { valueNear } from "./contours.js";
import { byId } from "./dom.js";
import { bounds, distance, minus, plus, rectangle } from "./geometry.js";
import { drawPlan, fitPlan } from "./plan.js";
import { choose, edit, openCalculation, selectedItem, state, update } from "./session.js";
import { RECTANGULAR, TOOLS, add, cornerAfter, moved, remove, resized, sketch } from "./tools.js";
import { pan, toPlan, view, zoom } from "./view.js";
import { figure } from "./words.js";

/**
 * @import {Edit, Item, Point} from "./api.js"
 * @typedef {{edits: Edit[], shapes: Point[][], points: Point[]}} Preview
 * @typedef {(at: Point, isFree: boolean) => Preview} Gesture What dropping at a point would do.
 */

const STEP = 0.05;
const SNAP_PIXELS = 7;
const DRAG_PIXELS = 4;
/** @type {{[key: string]: Point}} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {{start: Point, last: Point, hasMoved: boolean, target: DOMStringMap, gesture: Gesture | null, edits: Edit[]} | null} */
let press = null;

/**
 * Lines a point up with another item's, or a face with the slab's edge; failing that, with a 5 cm grid.
 * @param {Point} at
 * @param {string[]} ownGrips
 * @param {Point[]} faces From the point.
 * @returns {Point}
 */
function snapped(at, ownGrips = [], faces = []) {
  const items = state.model?.items ?? [];
  const points = items.flatMap((item) => item.grips).filter(([key]) => !ownGrips.includes(key)).map(([, point]) => point);
  const flush = items[0].grips.flatMap(([, corner]) => faces.map((face) => minus(corner, face)));
  const [x, y] = [0, 1].map((axis) => {
    const lines = [...sketch.points, ...flush, ...points].map((point) => point[axis]);
    const nearest = lines.reduce((a, b) => (Math.abs(b - at[axis]) < Math.abs(a - at[axis]) ? b : a), Infinity);
    return Math.abs(nearest - at[axis]) * view.scale < SNAP_PIXELS ? nearest : Math.round(at[axis] / STEP) * STEP;
  });
  return [x, y];
}

/**
 * @param {Item} item
 * @param {Point} start
 * @returns {Gesture}
 */
function moving(item, start) {
  const anchor = item.grips[0][1];
  const faces = item.kind === "column" ? bounds(item.shapes[0]).map((corner) => minus(corner, anchor)) : [];
  return (at, isFree) => {
    const wanted = plus(anchor, minus(at, start));
    const shift = minus(isFree ? wanted : snapped(wanted, item.grips.map(([key]) => key), faces), anchor);
    const shapes = item.shapes.map((shape) => shape.map((point) => plus(point, shift)));
    return { edits: moved(item.grips, shift), shapes, points: item.grips.map(([, point]) => plus(point, shift)) };
  };
}

/**
 * @param {Item} item
 * @param {string} kind
 * @param {string} key
 * @returns {Gesture}
 */
function gripping(item, kind, key) {
  return (pointer, isFree) => {
    if (kind === "resize") {
      const { edits, shape } = resized(item, pointer);
      return { edits, shapes: [shape], points: shape };
    }
    const at = isFree ? pointer : snapped(pointer, [key]);
    const side = kind === "insert" ? cornerAfter(item, key) : null;
    const points = item.grips.flatMap(([own, point]) => (own !== key ? [point] : side ? [point, at] : [at]));
    return { edits: [side ? side.insert(at) : { key, value: at }], shapes: [points], points };
  };
}

/**
 * None where a drag pans. A large item moves only once it is selected, so that the plan can be panned over it.
 * @param {DOMStringMap} target
 * @param {Point} start
 */
function gestureOn(target, start) {
  const selected = selectedItem();
  if (target.grip && target.key && selected) return gripping(selected, target.grip, target.key);
  const item = state.model?.items.find(({ key }) => key === target.item);
  const isLarge = item && ["zone", "patch"].includes(item.kind) && item !== selected;
  return item && item.kind !== "slab" && item.grips.length && !isLarge ? moving(item, start) : null;
}

/** @type {(event: MouseEvent) => Point} */
function pixelOf(event) {
  const { left, top } = byId("plan").getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** @type {(event: MouseEvent) => Point} */
function toolPoint(event) {
  const at = toPlan(pixelOf(event));
  return event.altKey ? at : snapped(at);
}

/** @param {string} tool */
export function takeTool(tool) {
  Object.assign(sketch, { tool, points: [], ghost: null });
  update({});
}

/**
 * Gives the tool its next point.
 * @param {Point} at
 */
export function place(at) {
  const points = [...sketch.points, at];
  sketch.points = points;
  if (points.length < TOOLS[sketch.tool]) return;
  void add(sketch.tool, points);
  takeTool("select");
}

/** @param {PointerEvent} event */
function down(event) {
  if (!state.model || event.button > 1) return;
  const found = event.target instanceof Element ? event.target.closest("[data-grip], [data-item], [data-subject]") : null;
  const target = found instanceof SVGElement && event.button === 0 ? { ...found.dataset } : {};
  const start = pixelOf(event);
  const gesture = sketch.tool === "select" ? gestureOn(target, toPlan(start)) : null;
  press = { start, last: start, hasMoved: false, target, gesture, edits: [] };
  byId("plan").setPointerCapture(event.pointerId);
  byId("plan").focus({ focusVisible: false });
  if (sketch.tool !== "select" && event.button === 0 && sketch.points.length === 0 && TOOLS[sketch.tool] === 2) place(toolPoint(event));
}

/** @param {PointerEvent} event */
function move(event) {
  if (!state.model) return;
  const pixel = pixelOf(event);
  const at = toPlan(pixel);
  const { field } = state.layer;
  const value = field && valueNear(field, at);
  byId("position").value = `${figure(at[0], 2)}; ${figure(at[1], 2)} m${value === undefined ? "" : ` · ${figure(value, 2)} ${field?.unit}`}`;
  if (press) press.hasMoved ||= distance(pixel, press.start) > DRAG_PIXELS;
  if (sketch.tool !== "select" && !(event.buttons & 4)) {
    const points = [...sketch.points, toolPoint(event)];
    const isRectangle = points.length === 2 && RECTANGULAR.includes(sketch.tool);
    const shape = isRectangle ? rectangle(points[0], points[1]) : points;
    sketch.ghost = { shapes: [shape], points: shape };
  } else if (press?.hasMoved && press.gesture) {
    if (press.target.item && press.target.item !== state.selection) choose(press.target.item);
    const { edits, ...ghost } = press.gesture(at, event.altKey);
    press.edits = edits;
    sketch.ghost = ghost;
  } else if (press?.hasMoved) {
    pan(minus(pixel, press.last));
    press.last = pixel;
  } else {
    return;
  }
  drawPlan();
}

/** @param {PointerEvent} event */
async function up(event) {
  if (!press) return;
  const { target, hasMoved, edits } = press;
  press = null;
  if (sketch.tool !== "select") {
    const at = toolPoint(event);
    if (event.button === 0 && sketch.points.every((first) => distance(first, at) * view.scale > DRAG_PIXELS)) place(at);
  } else if (edits.length) {
    await edit(edits);
    sketch.ghost = null;
    drawPlan();
  } else if (!hasMoved) {
    click(target);
  }
}

/** @param {DOMStringMap} target */
function click({ grip, key, item, subject, name }) {
  sketch.activeGrip = grip === "point" ? (key ?? null) : null;
  if (subject && name) return openCalculation(subject, name);
  if (!grip) choose(item ?? null);
  update({ tab: item || grip ? "selected" : state.tab === "selected" ? "results" : state.tab });
}

/** @param {KeyboardEvent} event */
function key(event) {
  const item = selectedItem();
  const arrow = ARROWS[event.key];
  if (event.ctrlKey || event.metaKey) return;
  if (arrow && item) {
    const step = event.shiftKey ? 10 * STEP : STEP;
    const grips = () => (selectedItem()?.grips ?? []).filter(([own]) => !sketch.activeGrip || own === sketch.activeGrip);
    void edit(() => moved(grips(), [arrow[0] * step, arrow[1] * step]));
  } else if (arrow) {
    pan([-40 * arrow[0], 40 * arrow[1]]);
  } else if (["Delete", "Backspace"].includes(event.key) && item) {
    remove(item, sketch.activeGrip);
  } else if (["+", "=", "-"].includes(event.key)) {
    zoom(event.key === "-" ? 0.8 : 1.25, [view.size[0] / 2, view.size[1] / 2]);
  } else if (event.key === "0") {
    fitPlan();
  } else {
    return;
  }
  event.preventDefault();
  drawPlan();
}

export function cancel() {
  press = null;
  sketch.activeGrip = null;
  if (sketch.tool === "select" && !sketch.ghost) choose(null);
  takeTool("select");
}

export function listenOnPlan() {
  const plan = byId("plan");
  plan.addEventListener("pointerdown", down);
  plan.addEventListener("pointermove", move);
  plan.addEventListener("pointerup", up);
  plan.addEventListener("pointercancel", cancel);
  plan.addEventListener("keydown", key);
  const scroll = (/** @type {WheelEvent} */ event) => {
    event.preventDefault();
    zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)), pixelOf(event));
    drawPlan();
  };
  plan.addEventListener("wheel", scroll, { passive: false });
  new ResizeObserver(drawPlan).observe(byId("paper"));
}
