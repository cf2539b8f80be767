// A form's controls, each of which sets one key of the model.

import { html, labelled, select } from "./dom.js";
import { edit } from "./session.js";
import { word } from "./words.js";

/**
 * A bare number takes the unit of the value that it replaces.
 * @param {string} typed
 * @param {string} old
 */
function withUnit(typed, old) {
  const unit = /^[-+\d.,]+(\s*[^\d\s.,][^\d]*\d?)$/.exec(old)?.[1];
  return unit && /^[-+\d.,]+$/.test(typed) ? typed + unit : typed;
}

/**
 * @param {string} name What keeps the focus on it.
 * @param {string} value
 * @param {(text: string) => unknown} send
 * @param {import("./dom.js").Attributes} more
 */
export function input(name, value, send, more = {}) {
  const field = html("input", { value, "data-focus": name, autocomplete: "off", ...more });
  const commit = () => {
    if (field.dataset.leaving || field.dataset.sent || field.value === value) return;
    field.dataset.sent = "yes";
    send(withUnit(field.value.trim(), value));
  };
  field.addEventListener("blur", commit);
  field.addEventListener("keydown", (event) => event.key === "Enter" && commit());
  return field;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function set(key, value) {
  return edit([{ key, value: value === "" ? null : value }]);
}

/**
 * A value that is no single text, such as a table of rates, is left to the text.
 * @param {string} label
 * @param {string} key
 * @param {unknown} value
 * @param {string} placeholder
 */
export function textField(label, key, value, placeholder = "") {
  const isSingle = typeof (value ?? "") === "string";
  const shown = isSingle ? String(value ?? "") : JSON.stringify(value).replaceAll('"', "");
  return labelled(word(label), input(key, shown, (text) => set(key, text), { placeholder, disabled: !isSingle }));
}

/**
 * @param {unknown} value A list of two, one value for both, or `40x60 cm`.
 * @returns {string[]}
 */
function sides(value) {
  if (Array.isArray(value)) return value;
  const [first, second = first] = String(value ?? "").split(/\s*[xX×]\s*/);
  return [withUnit(first, second), second];
}

/**
 * @param {string} label Already worded.
 * @param {string} key
 * @param {unknown} value
 * @param {...import("./dom.js").Child} more
 */
export function pairField(label, key, value, ...more) {
  const pair = [...sides(value)];
  const inputs = ["x", "y"].map((axis, place) => {
    const send = (/** @type {string} */ text) => {
      pair[place] = text;
      return set(key, text && pair.map((side) => side || text));
    };
    return input(`${key} ${axis}`, pair[place], send, { "aria-label": `${label} (${axis})` });
  });
  return labelled(label, ...inputs, ...more);
}

/**
 * @param {string} label
 * @param {string} key
 * @param {string | undefined} value
 * @param {(string | [string, string])[]} options Each a value that is its own word, or a value and a word.
 */
export function choiceField(label, key, value, options) {
  /** @type {[string, string][]} */
  const all = options.map((option) => (typeof option === "string" ? [option, word(option)] : [option[0], word(option[1])]));
  if (!all.some(([own]) => own === value)) all.unshift([value ?? "", value ?? word("byDefault")]);
  return labelled(word(label), select(all, value ?? "", (chosen) => set(key, chosen), { "data-focus": key }));
}
