// The page's frame: its bars, tabs and keys. Every change of state redraws what shows.

import { button, byId, html, refill, select } from "./dom.js";
import { drawEditor, listenOnEditor } from "./editor.js";
import { drawItemForm, drawModelForm } from "./forms.js";
import { drawPlan, fitPlan } from "./plan.js";
import { cancel, listenOnPlan, place, takeTool } from "./pointer.js";
import { drawCalculation, drawResults, drawVerdict } from "./results.js";
import { loadFile, refresh, save, showLayer, state, subscribe, travel, update, watchFile } from "./session.js";
import { drawStart, readDrawing, takeDrawing } from "./start.js";
import { TOOLS, sketch } from "./tools.js";
import { language, setLanguage, word } from "./words.js";

const LAYERS = [
  "utilisation", "long_term", "mxx", "myy", "stiffness", "strips-x", "strips-y",
  "bars-bottom-x", "bars-bottom-y", "bars-top-x", "bars-top-y",
];
/** @type {{[tab: string]: (() => void)[]}} */
const TABS = { results: [drawResults], selected: [drawItemForm, drawCalculation], model: [drawModelForm], text: [drawEditor] };

/** @type {{[id: string]: string}} What each bar last showed. */
const shown = {};

/**
 * Leaves a bar alone unless it changes, so that a click on it is not lost.
 * @param {string} id
 * @param {unknown[]} facts
 * @param {() => import("./dom.js").Child[]} children
 */
function drawBar(id, facts, children) {
  const signature = JSON.stringify([language(), ...facts]);
  if (shown[id] !== signature) refill(byId(id), children());
  shown[id] = signature;
}

function drawHeader() {
  const isSaved = state.text === state.lastSeen;
  document.title = `${isSaved ? "" : "● "}${state.name} · flatslab`;
  document.documentElement.lang = language();
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = word(element.getAttribute("data-word") ?? "");
  byId("file-name").textContent = state.name;
  byId("saved").textContent = state.text === null ? "" : word(isSaved ? "saved" : "unsaved");
  byId("save").disabled = isSaved || state.hasConflict;
  byId("undo").disabled = state.undo.length === 0;
  byId("redo").disabled = state.redo.length === 0;
}

function notice() {
  if (state.isOffline) return [word("offline")];
  if (state.hasConflict) return [word("conflict"), button(word("loadTheirs"), () => loadFile(true))];
  const reasons = state.refusal.slice(0, 3).map(({ text }) => text).join(" · ");
  return reasons ? [html("span", {}, html("b", {}, word("refused")), " ", reasons), button(word("dismiss"), () => update({ refusal: [] }))] : [];
}

function drawTools() {
  /** @type {{name: string}[]} */
  const cases = state.model?.document.load_cases ?? [];
  /** @type {[string, string][]} */
  const options = cases.map(({ name }, number) => [String(number + 1), name]);
  drawBar("tools", [sketch.tool, options], () => [
    ...Object.keys(TOOLS).map((tool) => button(word(tool), () => takeTool(tool), { "aria-pressed": String(tool === sketch.tool) })),
    html("label", {}, html("small", {}, word("loadsGoIn")), select(options, String(sketch.loadCase), (chosen) => (sketch.loadCase = Number(chosen)))),
  ]);
  drawBar("layer", [], () => LAYERS.map((name) => html("option", { value: name, selected: name === state.layerName }, word(name))));
  byId("plan").classList.toggle("drawing", sketch.tool !== "select");
  byId("plan").setAttribute("aria-label", word("planLabel"));
  byId("typed").hidden = sketch.tool === "select";
  byId("hint").textContent = word(sketch.tool === "drop" ? "hintDrop" : ["hintSelect", "hintOne", "hintTwo"][TOOLS[sketch.tool]]);
}

function draw() {
  drawHeader();
  drawBar("notice", [state.isOffline, state.hasConflict, state.refusal], notice);
  byId("notice").hidden = !byId("notice").hasChildNodes();
  byId("start").hidden = state.text !== null;
  byId("bench").hidden = state.text === null;
  if (state.text === null) return drawStart();
  // With no floor to draw, the text is all that can be mended.
  if (!state.model && state.problems.length) state.tab = "text";
  drawTools();
  drawVerdict();
  drawBar("tabs", [state.tab], () => Object.keys(TABS).map((tab) => button(word(tab), () => update({ tab }), { "aria-pressed": String(tab === state.tab) })));
  for (const tab of Object.keys(TABS)) byId(tab).hidden = tab !== state.tab;
  for (const drawPart of TABS[state.tab]) drawPart();
  drawPlan();
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (event.key === "Escape") return cancel();
  if (!event.ctrlKey && !event.metaKey) return;
  const key = event.key.toLowerCase();
  if (key === "s") void save();
  else if (!["y", "z"].includes(key) || event.target instanceof HTMLInputElement) return;
  else void travel(key === "y" || event.shiftKey ? "redo" : "undo");
  event.preventDefault();
}

/** @param {SubmitEvent} event */
function typedPoint(event) {
  event.preventDefault();
  /** @type {HTMLInputElement} */
  const field = byId("typed-point");
  const parts = field.value.trim().split(/\s*;\s*|,?\s+/);
  const [x, y, extra] = (parts.length === 1 ? parts[0].split(",") : parts).map((part) => Number(part.replace(",", ".") || NaN));
  if (!Number.isFinite(x + y) || extra !== undefined) return update({ refusal: [{ text: `${word("typedPoint")}: x; y`, line: null }] });
  field.value = "";
  place([x, y]);
}

function switchLanguage() {
  setLanguage(byId("language").value);
  update({ results: null, layer: {}, refusal: [] });
  void (state.text === null ? readDrawing() : refresh());
}

byId("language").value = language();
byId("language").addEventListener("change", switchLanguage);
byId("save").addEventListener("click", save);
byId("undo").addEventListener("click", () => travel("undo"));
byId("redo").addEventListener("click", () => travel("redo"));
byId("fit").addEventListener("click", fitPlan);
byId("layer").addEventListener("change", () => showLayer(byId("layer").value));
byId("typed").addEventListener("submit", typedPoint);
addEventListener("keydown", shortcut);
addEventListener("beforeunload", (event) => state.text !== state.lastSeen && event.preventDefault());
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  if (state.text === null) void takeDrawing(event.dataTransfer?.files[0]);
});
listenOnPlan();
listenOnEditor();
subscribe(draw);
await watchFile();
draw();
