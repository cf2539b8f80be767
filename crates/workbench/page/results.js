// The verdict, the findings, the calculations and the downloads of the design that is current.

import { button, byId, html, refill } from "./dom.js";
import { edit, openCalculation, state } from "./session.js";
import { figure, share, word } from "./words.js";

/** @import {Check, Results} from "./api.js" */

const DOWNLOADS = { report: "report.html", sheets: "reinforcement.html", drawings: "reinforcement.dxf", barList: "bars.xlsx" };
const LARGEST_CHANGES = 5;

export function drawVerdict() {
  const { results, problems } = state;
  const verdict = byId("verdict");
  verdict.className = results ? (results.passed ? "passed" : "failed") : problems.length ? "failed" : "";
  if (results) verdict.textContent = `${results.passed ? "✓" : "✗"} ${results.verdict}`;
  else verdict.textContent = problems.length ? `${word("noVerdict")} ${problems[0].text}` : word("running");
  const links = Object.entries(DOWNLOADS).map(([name, file]) => {
    const opening = file.endsWith(".html") ? { target: "_blank" } : { download: file };
    return html("a", { href: results && `runs/${results.run}/files/${file}`, "data-focus": file, ...opening }, word(name));
  });
  refill(byId("downloads"), links);
}

/** @type {(cells: import("./dom.js").Child[], fails?: boolean) => Element} */
const row = (cells, fails) => html("tr", { class: fails && "fails" }, ...cells.map((cell) => html("td", {}, cell)));

/** @type {(results: Results) => [string, string][]} */
const quantities = ({ concrete, steel, cost, currency }) => [
  [word("concrete"), `${figure(concrete, 1)} m³`],
  [word("steel"), `${figure(steel, 0)} kg`],
  [word("cost"), cost === null ? word("noPrices") : `${currency} ${figure(cost, 0)}`],
];

/**
 * @param {Results} before
 * @param {Results} now
 */
function changes(before, now) {
  const checks = /** @type {const} */ ([["punching", "punching"], ["panels", "deflection"]]).flatMap(([list, topic]) =>
    now[list].flatMap((check) => {
      const old = before[list].find(({ name }) => name === check.name);
      return old ? [{ name: `${word(topic)} ${check.name}`, from: old.utilisation, to: check.utilisation }] : [];
    }),
  );
  const largest = checks.sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from)).slice(0, LARGEST_CHANGES);
  const rows = [
    [word("verdict"), ...[before, now].map(({ passed }) => word(passed ? "passes" : "fails"))],
    ...largest.map(({ name, from, to }) => [name, share(from), share(to)]),
    ...quantities(now).map(([name, value], place) => [name, quantities(before)[place][1], value]),
  ].filter(([, from, to]) => from !== to);
  return rows.length ? html("table", { id: "changes" }, ...rows.map(([name, from, to]) => row([name, `${from} → ${to}`]))) : word("nothingChanged");
}

/** @param {Results} results */
function findings({ failures, remedies }) {
  const offers = remedies.map(({ change, mends, edits }, place) =>
    html(
      "div",
      { class: "remedy" },
      html("span", {}, change, " ", html("small", {}, `(${word("mends")} ${mends} ${word("of")} ${failures.length})`)),
      button(word("apply"), () => edit(edits), { class: "primary", "data-focus": `remedy ${place}` }),
    ),
  );
  const reasons = failures.map(({ item, reason }) => html("li", {}, item && html("b", {}, `${item}: `), reason));
  return [
    offers.length > 0 && html("h2", {}, word("remedies")),
    ...offers,
    failures.length > 0 && html("details", { open: failures.length < 6 }, html("summary", {}, `${word("failures")} (${failures.length})`), html("ul", {}, ...reasons)),
  ];
}

/**
 * The most used first.
 * @template {Check} T
 * @param {string} kind
 * @param {T[]} checks
 * @param {(check: T) => string} remark
 */
function checkTable(kind, checks, remark) {
  const sorted = [...checks].sort((a, b) => Number(a.passed) - Number(b.passed) || b.utilisation - a.utilisation);
  const rows = sorted.map((check) => {
    const link = button(check.name, () => openCalculation(kind, check.name), { class: "link" });
    return row([link, share(check.utilisation), remark(check), word(check.passed ? "passes" : "fails")], !check.passed);
  });
  return html("table", {}, ...rows);
}

/** @type {(title: string, lines: string[]) => Element | false} */
const folded = (title, lines) =>
  lines.length > 0 && html("details", {}, html("summary", {}, `${word(title)} (${lines.length})`), html("ul", {}, ...lines.map((line) => html("li", {}, line))));

export function drawResults() {
  const { results, earlier, problems } = state;
  if (!results) return refill(byId("results"), problems.map(({ text }) => html("p", { class: "problem" }, text)));
  const strips = state.layer.strips?.map((strip) => ({ ...strip, at: strip.outline[0], passed: strip.utilisation <= 1 + 1e-6 }));
  refill(byId("results"), [
    ...findings(results),
    earlier && html("h2", {}, word("lastEdit")),
    earlier && changes(earlier, results),
    html("h2", {}, word("quantities")),
    html("table", {}, ...quantities(results).map((cells) => row(cells))),
    folded("warnings", results.warnings),
    folded("notChecked", results.not_checked),
    strips && html("h2", {}, word(state.layerName)),
    strips && checkTable("strip", strips, () => ""),
    html("h2", {}, word("punching")),
    checkTable("punching", results.punching, ({ has_studs }) => (has_studs ? word("withStuds") : "")),
    html("h2", {}, word("deflection")),
    checkTable("panel", results.panels, ({ deflection }) => `${figure(deflection, 1)} mm`),
  ]);
}

/** The address of the open subject's pages, if the current design has it. */
function calculationAddress() {
  const { results, subject, layer } = state;
  if (!results || !subject) return null;
  const isIt = (/** @type {{name: string}} */ { name }) => name === subject.name;
  const place = subject.kind === "strip" ? layer.strips?.find(isIt)?.place : results[subject.kind === "panel" ? "panels" : "punching"].findIndex(isIt);
  return place === undefined || place < 0 ? null : `runs/${results.run}/${subject.kind}/${place}`;
}

export function drawCalculation() {
  const address = calculationAddress();
  const holder = byId("calculation");
  if (holder.querySelector("iframe")?.getAttribute("src") === address) return;
  const title = `${word("calculation")}: ${state.subject?.name}`;
  const heading = html("h2", {}, `${title} `, html("small", {}, html("a", { href: address, target: "_blank" }, word("inOwnTab"))));
  refill(holder, address ? [heading, html("iframe", { src: address, title, sandbox: "" })] : []);
}
