// The model's text with its history, the file on disk, and the design of the text that is current.

import { get, post } from "./api.js";

/** @import {Answer, Edit, Layer, Model, Problem, Results} from "./api.js" */

const POLL_MS = 700;

export const state = {
  name: "",
  /** @type {string | null} None until a model is started. */
  text: null,
  /** @type {string | null} What the file held when it was last loaded or saved. */
  lastSeen: null,
  hasConflict: false,
  isOffline: false,
  /** @type {string[]} */
  undo: [],
  /** @type {string[]} */
  redo: [],
  /** @type {Model | null} The last text that made a floor. */
  model: null,
  /** @type {Problem[]} Why the current text has no results. */
  problems: [],
  /** @type {Results | null} Of the current text, and of no other. */
  results: null,
  /** @type {Results | null} The last ones before them. */
  earlier: null,
  layerName: "utilisation",
  /** @type {Layer} Of `results`. */
  layer: {},
  /** @type {Problem[]} Why the last edit or save was refused. */
  refusal: [],
  /** @type {string | null} An item's key. */
  selection: null,
  /** @type {{kind: string, name: string} | null} Whose calculation is open. */
  subject: null,
  tab: "results",
};

/** @type {(() => void)[]} */
const listeners = [];
/** Counts the texts, so that an answer about an older one is dropped. */
let version = 0;
/** Edits, saves and looks at the file take turns. */
let turn = Promise.resolve();

/** @param {() => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  Object.assign(state, changes);
  for (const listener of listeners) listener();
}

/** @param {() => Promise<void> | void} job */
function inTurn(job) {
  turn = turn.then(job).catch(reportError);
  return turn;
}

/**
 * Drops the results at once, since they are no longer the text's.
 * @param {string} text
 */
function adopt(text) {
  version += 1;
  update({ text, earlier: state.results ?? state.earlier, results: null, layer: {}, problems: [], refusal: [] });
}

function remember() {
  if (state.text !== null) state.undo.push(state.text);
  state.redo = [];
}

/** Reads the current text, and designs it. */
export async function refresh() {
  const own = ++version;
  /** @type {Answer<Model>} */
  const model = await post("read", { text: state.text });
  if (own !== version) return;
  if (model.problems) return update({ problems: model.problems });
  update({ model });
  await design();
}

async function design() {
  const own = version;
  /** @type {Answer<Results & {cancelled?: boolean}>} */
  const results = await post("design", { text: state.text });
  if (own !== version) return;
  if (results.problems) return update({ problems: results.problems });
  // Another tab's run, or an older request that arrived late, took this one's place.
  if (results.cancelled) return design();
  const layer = await layerOf(results, state.layerName);
  if (own === version) update({ results, layer });
}

/**
 * @param {Results} results
 * @param {string} name
 * @returns {Promise<Layer>}
 */
async function layerOf(results, name) {
  return name === "utilisation" ? {} : get(`runs/${results.run}/layer/${name}`);
}

/** @param {string} layerName */
export async function showLayer(layerName) {
  const { results } = state;
  update({ layerName, layer: {} });
  const layer = results && (await layerOf(results, layerName));
  if (layer && state.results === results && state.layerName === layerName) update({ layer });
}

/**
 * A whole new text, as one step of the history.
 * @param {string} text
 */
export function replaceText(text) {
  remember();
  adopt(text);
  void refresh();
}

/**
 * A keystroke in the text. The caller refreshes once the typing pauses.
 * @param {string} text
 * @param {boolean} isFirst Whether it starts a step of the history.
 */
export function type(text, isFirst) {
  if (isFirst) remember();
  adopt(text);
}

/**
 * @param {Edit[] | (() => Edit[])} edits A function sees the model as earlier edits have left it.
 * @param {(model: Model) => Partial<typeof state>} [then] What else changes if they are made.
 */
export function edit(edits, then) {
  return inTurn(async () => {
    const { text } = state;
    /** @type {Answer<Model>} */
    const model = await post("edit", { text, edits: Array.isArray(edits) ? edits : edits() });
    if (model.problems) return update({ refusal: model.problems });
    if (state.text !== text || model.text === text) return update({});
    remember();
    Object.assign(state, { model }, then?.(model));
    adopt(model.text);
    void design();
  });
}

/**
 * @param {"undo" | "redo"} from
 */
export function travel(from) {
  return inTurn(() => {
    const text = state[from].pop();
    if (text === undefined || state.text === null) return;
    state[from === "undo" ? "redo" : "undo"].push(state.text);
    adopt(text);
    void refresh();
  });
}

export function save() {
  return inTurn(async () => {
    const { text, lastSeen } = state;
    if (text === null) return;
    const { problems } = await post("save", { text, last_seen: lastSeen });
    update(problems ? { refusal: problems } : { lastSeen: text, refusal: [] });
  });
}

/** @param {boolean} overOwnChanges */
export function loadFile(overOwnChanges) {
  return inTurn(async () => {
    const file = await get("file");
    const isOffline = Boolean(file.isOffline);
    if (isOffline !== state.isOffline) update({ isOffline });
    if (file.problems) return;
    state.name = file.name;
    const isNew = file.text !== state.lastSeen;
    const hasConflict = isNew && file.text !== null && ![state.lastSeen, file.text].includes(state.text) && !overOwnChanges;
    if (isNew && !hasConflict) {
      update({ lastSeen: file.text, hasConflict });
      if (file.text !== null && file.text !== state.text) replaceText(file.text);
    } else if (hasConflict !== state.hasConflict) {
      update({ hasConflict });
    }
  });
}

export async function watchFile() {
  await loadFile(false);
  setTimeout(watchFile, POLL_MS);
}

export function selectedItem() {
  return state.model?.items.find((item) => item.key === state.selection);
}

/**
 * Selects an item, and opens its calculation if it is a column.
 * @param {string | null} selection
 */
export function choose(selection) {
  const item = state.model?.items.find(({ key }) => key === selection);
  const subject = item && ["column", "drop"].includes(item.kind) ? { kind: "punching", name: item.name } : null;
  update({ selection, subject });
}

/**
 * @param {string} kind
 * @param {string} name
 */
export function openCalculation(kind, name) {
  const column = state.model?.items.find((item) => kind === "punching" && item.kind === "column" && item.name === name);
  update({ selection: column?.key ?? null, subject: { kind, name }, tab: "selected" });
}
