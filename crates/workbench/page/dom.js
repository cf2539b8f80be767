// Elements are built from nodes and texts, never from markup, so a model's names stay text.

/**
 * @typedef {Node | string | false | null | undefined} Child
 * @typedef {{[name: string]: string | number | boolean | null | undefined | ((event: any) => unknown)}} Attributes
 *   A function listens for the event of that name.
 */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} id
 * @returns {any} One of the page's own elements.
 */
export function byId(id) {
  return document.getElementById(id);
}

/**
 * Replaces an element's children. The control with the same `data-focus` keeps the focus, and
 * whatever is being typed in it.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function refill(parent, children) {
  const active = parent.contains(document.activeElement) ? document.activeElement : null;
  const name = active?.getAttribute("data-focus");
  const typed = active instanceof HTMLInputElement && active.value !== active.defaultValue && !active.dataset.sent;
  // Taking a field away must not send what it holds.
  if (active instanceof HTMLElement) active.dataset.leaving = "yes";
  parent.replaceChildren();
  filled(parent, {}, children);
  const heir = name ? parent.querySelector(`[data-focus="${CSS.escape(name)}"]`) : null;
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
  if (heir instanceof HTMLInputElement && active instanceof HTMLInputElement) {
    if (typed) heir.value = active.value;
    else heir.select();
  }
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Attributes} [more]
 */
export function button(label, action, more = {}) {
  return html("button", { type: "button", "data-focus": label, click: action, ...more }, label);
}

/**
 * @param {[string, string][]} options Each value, with its label.
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 * @param {Attributes} [more]
 */
export function select(options, chosen, choose, more = {}) {
  const items = options.map(([value, label]) => html("option", { value, selected: value === chosen }, label));
  return html("select", { change: (event) => choose(event.target.value), ...more }, ...items);
}

/**
 * A form's row.
 * @param {string} label
 * @param {...Child} controls
 */
export function labelled(label, ...controls) {
  return html("label", { class: "field" }, html("span", {}, label), html("span", {}, ...controls));
}
