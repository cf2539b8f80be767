// The model's text, with its problems at their lines.

import { button, byId, html, refill } from "./dom.js";
import { refresh, state, type } from "./session.js";
import { word } from "./words.js";

/** A pause this long ends a step of the history, and starts the design. */
const PAUSE_MS = 350;

/** @type {HTMLTextAreaElement} */
const area = byId("yaml");
let pause = 0;

/** @param {number} line From 1. */
function goTo(line) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = ((line - 5) / lines.length) * area.scrollHeight;
}

export function drawEditor() {
  const text = state.text ?? "";
  if (area.value !== text) {
    const { scrollTop, selectionStart } = area;
    area.value = text;
    area.setSelectionRange(selectionStart, selectionStart);
    area.scrollTop = scrollTop;
  }
  const faulty = new Set(state.problems.map(({ line }) => line));
  const numbers = text.split("\n").map((_, place) => `${place + 1}\n`);
  refill(byId("lines"), numbers.map((number, place) => (faulty.has(place + 1) ? html("mark", {}, `✗ ${number}`) : number)));
  byId("lines").scrollTop = area.scrollTop;
  const problems = state.problems.map(({ text, line }) =>
    html("li", {}, line !== null && button(`${word("atLine")} ${line}`, () => goTo(line), { class: "link" }), " ", text),
  );
  refill(byId("problems"), problems);
}

export function listenOnEditor() {
  area.addEventListener("input", () => {
    type(area.value, pause === 0);
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = 0;
      void refresh();
    }, PAUSE_MS);
  });
  area.addEventListener("scroll", () => (byId("lines").scrollTop = area.scrollTop));
}
