// The form of the selected item, and that of the model as a whole.

import { get } from "./api.js";
import { button, byId, html, labelled, refill, select } from "./dom.js";
import { choiceField, input, pairField, set, textField } from "./fields.js";
import { choose, edit, selectedItem, state } from "./session.js";
import { cornerAfter, dropOn, remove, valueAt } from "./tools.js";
import { word } from "./words.js";

/** @import {Item, Values} from "./api.js" */

/** @type {[string, string][]} */
const CODES = await get("codes");

/** @param {Item} item */
function sizeFields(item) {
  const { kind, key, values } = item;
  /** @type {(label: string, name: string) => Element} */
  const text = (label, name) => textField(label, `${key}.${name}`, values[name]);
  /** @type {(label: string) => Element} */
  const size = (label) => pairField(word(label), `${key}.size`, values.size);
  /** @type {(options: (string | [string, string])[]) => Element} */
  const connection = (options) => choiceField("connection", `${key}.connection`, values.connection, options);
  switch (kind) {
    case "column":
      return [size("size"), text("diameter", "diameter"), text("rotation", "rotation"), connection(["rigid", ["point", "atCentre"], "pinned"])];
    case "drop":
      return [size("size"), text("diameter", "diameter"), text("below", "depth"), text("thickness", "thickness")];
    case "wall":
    case "core":
      return [text("thickness", "thickness"), connection(["pinned", "rigid", "fixed"])];
    case "beam":
      return [size("beamSize")];
    case "zone":
      return [text("thickness", "thickness"), text("level", "level")];
    case "slab":
      return [text("thickness", "thickness"), text("cover", "cover")];
    case "point":
      return [text("force", "point"), size("size")];
    case "line":
      return [text("lineLoad", "line")];
    case "patch":
      return [text("areaLoad", "area")];
    default:
      return [];
  }
}

/** @param {Item} item */
function placeFields(item) {
  return item.grips.map(([key, at], place) => {
    const last = key.slice(key.lastIndexOf(".") + 1);
    const label = ["at", "from", "to"].includes(last) ? word(last) : `${word("corner")} ${place + 1}`;
    const side = cornerAfter(item, key);
    /** @type {(name: string) => import("./dom.js").Attributes} */
    const named = (name) => ({ "aria-label": `${word(name)}: ${label}`, title: word(name), "data-focus": `${key} ${name}` });
    const value = valueAt(item, key) ?? at.map((metres) => String(Number(metres.toFixed(4))));
    const insert = side && button("+", () => edit([side.insert(side.at)]), named("addCorner"));
    return pairField(label, key, value, insert, /^\d+$/.test(last) && button("×", () => remove(item, key), named("remove")));
  });
}

/** @param {Item} item */
function nameField({ key, name }) {
  /** @type {(text: string) => unknown} */
  const rename = (text) => edit([{ key: `${key}.name`, value: text || null }], ({ items }) => ({ selection: items.find((item) => item.name === text && item.kind !== "drop")?.key ?? null }));
  return labelled(word("name"), input("name", name, rename));
}

export function drawItemForm() {
  const item = selectedItem();
  const items = state.model?.items.filter(({ key }) => key) ?? [];
  /** @type {[string, string][]} */
  const options = [["", word("chooseItem")], ...items.map(({ key, kind, name }) => /** @type {[string, string]} */ ([key, `${word(kind)} ${name}`]))];
  const chooser = labelled(word("selected"), select(options, item?.key ?? "", (key) => choose(key || null), { "data-focus": "item" }));
  if (!item) return refill(byId("item-form"), [chooser]);
  const isOwnName = item.values.name !== undefined && !(item.kind === "column" && state.model?.document.column_grid);
  const canTakeDrop = item.kind === "column" && !item.values.drop && !item.values.capital;
  const actions = html(
    "div",
    { class: "actions" },
    canTakeDrop && button(word("addDrop"), () => edit([dropOn(item)])),
    item.kind !== "slab" && button(word("remove"), () => remove(item)),
  );
  refill(byId("item-form"), [chooser, isOwnName && nameField(item), ...sizeFields(item), ...placeFields(item), actions]);
}

/**
 * @param {Values} loadCase
 * @param {number} place From 0.
 */
function caseFields(loadCase, place) {
  const key = `load_cases.${loadCase.name ?? place + 1}`;
  /** @type {Values[]} */
  const loads = loadCase.loads ?? [];
  const uniform = loads.flatMap((load, number) => {
    const own = `${key}.loads.${number + 1}`;
    const field = input(own, load.area, (text) => (text ? set(`${own}.area`, text) : set(own, null)));
    return load.area === undefined || load.over ? [] : [labelled(word("areaLoad"), field)];
  });
  const uses = ["residential", "office", "storage", "garage", "heavy-garage", "roof"];
  return html(
    "fieldset",
    {},
    textField("name", `${key}.name`, loadCase.name),
    choiceField("kind", `${key}.kind`, loadCase.kind, ["permanent", "variable", "wind"]),
    loadCase.kind === "variable" && choiceField("use", `${key}.use`, loadCase.use, uses),
    ...uniform,
    html(
      "div",
      { class: "actions" },
      uniform.length === 0 && button(word("addUniform"), () => set(`${key}.loads.+`, { area: "1" })),
      button(word("removeCase"), () => set(key, null)),
    ),
  );
}

/** @param {Values | string | undefined} prices */
function priceFields(prices) {
  if (typeof prices === "string") return [textField("file", "prices", prices)];
  if (!prices) return [button(word("addPrices"), () => set("prices", { cost: { concrete: "0", steel: "0", formwork: "0" } }))];
  const rates = ["concrete", "steel", "formwork"].map((name) => textField(`${name}Price`, `prices.cost.${name}`, prices.cost?.[name]));
  return [textField("currency", "prices.currency", prices.currency), ...rates];
}

export function drawModelForm() {
  const model = state.model?.document;
  if (!model) return refill(byId("model"), []);
  /** @type {(key: string) => any} */
  const at = (key) => key.split(".").reduce((within, step) => within?.[step], model);
  /** @type {(label: string, key: string, placeholder?: string) => Element} */
  const text = (label, key, placeholder) => textField(label, key, at(key), placeholder);
  /** @type {(label: string, key: string, options: (string | [string, string])[]) => Element} */
  const choice = (label, key, options) => choiceField(label, key, at(key), options);
  /** @type {Values[]} */
  const cases = model.load_cases ?? [];
  const newCase = { name: `${word("newCase")} ${cases.length + 1}`, kind: "permanent", loads: [{ area: "1" }] };
  refill(byId("model"), [
    html("h2", {}, word("general")),
    text("name", "name"),
    choice("code", "code", CODES),
    choice("method", "analysis.method", ["grillage", "plate", "frames"]),
    html("h2", {}, word("materials")),
    text("fck (MPa)", "concrete.fck"),
    choice("aggregate", "concrete.aggregate", ["basalt", "granite", "limestone", "sandstone"]),
    text("fyk (MPa)", "steel.fyk", "500"),
    html("h2", {}, word("slab")),
    text("thickness", "slab.thickness"),
    text("cover", "slab.cover", "25 mm"),
    text("storeyBelow", "storey.below", "3 m"),
    text("storeyAbove", "storey.above", "none"),
    choice("shearSteel", "punching.reinforcement", ["studs", "stirrups", "none"]),
    text("loadedAt", "deflection.loaded_at"),
    text("camber", "deflection.camber", "none, auto, 10 mm"),
    choice("governedBy", "deflection.governed_by", [["code", "byCode"], "best-estimate", "worse"]),
    html("h2", {}, word("loads")),
    model.self_weight === undefined && html("small", {}, word("selfWeight")),
    ...cases.map(caseFields),
    button(word("addCase"), () => set("load_cases.+", newCase)),
    html("h2", {}, word("prices")),
    ...priceFields(model.prices),
  ]);
}
