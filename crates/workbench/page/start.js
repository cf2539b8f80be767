// With no model yet: a grid, or a drawing with its plan and its layers' roles.

import { post } from "./api.js";
import { button, byId, html, labelled, refill, select } from "./dom.js";
import { input } from "./fields.js";
import { replaceText } from "./session.js";
import { word } from "./words.js";

/**
 * @typedef {{layers?: [string, string, number][], plans?: string[], text?: string, summary?: string, notes?: string[],
 *   omissions?: string[], picture?: string, problems?: import("./api.js").Problem[]}} Understood
 */

const ROLES = ["none", "slab", "openings", "columns", "walls", "beams", "drops"];

/** @type {{[key: string]: string}} */
const grid = { spans_x: "3x6", spans_y: "3x6", thickness: "", column: "" };
/** @type {{layers: string[][], plan: string | null, units: string, thickness: string}} */
let choices = { layers: [], plan: null, units: "", thickness: "" };
/** @type {File | undefined} */
let drawing;
/** @type {Understood} */
let understood = {};
let reading = 0;

/** @param {Partial<typeof choices>} changes */
export async function readDrawing(changes = {}) {
  if (!drawing) return;
  choices = { ...choices, ...changes };
  const own = ++reading;
  const answer = await post("import", { drawing: { name: drawing.name, ...choices } }, drawing);
  if (own !== reading) return;
  understood = { layers: understood.layers, plans: understood.plans, ...answer };
  drawStart();
}

/** @param {File | undefined} file */
export function takeDrawing(file) {
  drawing = file;
  understood = {};
  return readDrawing({ layers: [], plan: null, units: "", thickness: "" });
}

/**
 * A role that is given takes only the layers that are named for it, so its others are named too.
 * @param {string} layer
 * @param {string} role
 */
function setRole(layer, role) {
  const alike = (understood.layers ?? []).filter(([, own]) => own === role && role !== "none").map(([name]) => name);
  const named = [...alike, layer];
  return readDrawing({ plan: null, layers: [...choices.layers.filter(([name]) => !named.includes(name)), ...named.map((name) => [name, role])] });
}

function drawingChoices() {
  const { plans = [], layers } = understood;
  if (!layers) return [];
  /** @type {(values: string[]) => [string, string][]} */
  const worded = (values) => values.map((value) => [value, word(value || "byDefault").toLowerCase()]);
  const inUseFirst = [...layers].sort((a, b) => Number(a[1] === "none") - Number(b[1] === "none"));
  const rows = inUseFirst.map(([name, role, count]) => {
    const roles = select(worded(ROLES), role, (chosen) => setRole(name, chosen), { "aria-label": name, "data-focus": `layer ${name}` });
    return html("tr", {}, html("td", {}, name), html("td", {}, html("small", {}, String(count))), html("td", {}, roles));
  });
  const planOptions = plans.map((label, place) => /** @type {[string, string]} */ ([`#${place + 1}`, label]));
  const thicken = (/** @type {string} */ text) => readDrawing({ thickness: /^[\d.,]+$/.test(text) && parseFloat(text) > 3 ? `${text} cm` : text });
  return [
    plans.length > 1 && labelled(`${word("plan")} (${plans.length})`, select(planOptions, choices.plan ?? "#1", (plan) => readDrawing({ plan }), { "data-focus": "plan" })),
    labelled(word("units"), select(worded(["", "m", "cm", "mm", "in", "ft"]), choices.units, (units) => readDrawing({ units }), { "data-focus": "units" })),
    labelled(word("thickness"), input("thickness", choices.thickness, thicken, { placeholder: "22 cm" })),
    html("div", { class: "actions" }, button(word("usePlan"), () => replaceText(understood.text ?? ""), { class: "primary", disabled: !understood.text })),
    html("h2", {}, word("layers")),
    html("table", {}, ...rows),
  ];
}

function gridForm() {
  const labels = { spans_x: "spansX", spans_y: "spansY", thickness: "thickness", column: "column" };
  const fields = Object.entries(labels).map(([key, label]) =>
    labelled(word(label), html("input", { value: grid[key], "data-focus": key, input: (event) => (grid[key] = event.target.value) })),
  );
  const submit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    const { text, problems } = await post("grid", { grid });
    if (text) return replaceText(text);
    understood = { problems };
    drawStart();
  };
  const create = html("div", { class: "actions" }, html("button", { class: "primary" }, word("create")));
  return html("form", { submit }, html("h2", {}, word("fromGrid")), ...fields, html("small", {}, word("spansHelp")), create);
}

export function drawStart() {
  const { picture, summary, notes = [], omissions = [], problems = [] } = understood;
  const chooser = html("input", { type: "file", accept: ".dxf", change: (event) => takeDrawing(event.target.files[0]) });
  const dropZone = html("label", { id: "drop-zone" }, word("dropHere"), html("br"), chooser);
  if (drawing) {
    const chosen = new DataTransfer();
    chosen.items.add(drawing);
    chooser.files = chosen.files;
  }
  refill(byId("start"), [
    html("div", { id: "choices" }, html("h2", {}, word("fromDrawing")), dropZone, ...drawingChoices(), !understood.layers && gridForm()),
    html(
      "div",
      { id: "understood" },
      summary && html("h2", {}, `${word("understood")}: ${summary}`),
      ...[...problems.map(({ text }) => text), ...omissions].map((text) => html("p", { class: "problem", role: "alert" }, text)),
      picture && html("img", { src: `data:image/svg+xml,${encodeURIComponent(picture)}`, alt: summary }),
      html("ul", {}, ...notes.map((note) => html("li", {}, note))),
    ),
  ]);
}
