// The answer on the page.

import { dbcOf, derivationOf } from "../resolver/answer.js";
import { levelAt } from "../resolver/rules.js";
import * as words from "../resolver/words.js";
import { chart } from "./chart.js";
import { html, patched, say } from "./dom.js";
import { saveCsv, saveJson } from "./save.js";

const HARMONICS_SHOWN = [2, 3, 4, 5];
// Which folds the reader opened; they stay open as the answer changes.
const opened = new Set();

const unbroken = (text) => text.replace(/(\d) (?=[kMG]?Hz)/g, "$1\u00a0");

function cited({ library, given }, citation, text = citation) {
  const number = /^\d+(の\d+)?/.exec(citation)[0].replace("の", "-");
  const folder = given.edition === Object.keys(library.editions).at(-1) ? "" : `${given.edition}/`;
  const anchor = citation.replace(/[()]+/g, "-").replace(/-$/, "");
  return html("a", { href: `clauses/${folder}${number}/#p${anchor}` }, text);
}

function limitCells(answer, limit, ends, { binds, working }) {
  const isFlat = ends[0] === ends[1];
  const dbc = isFlat ? dbcOf(limit) : null;
  const units = isFlat && [
    html("span", {}, words.formatPower(words.toWatts(limit.dbm))),
    dbc !== null &&
      html(
        "span",
        { title: say("dbc_of", { reference: words.label(limit.dbc_reference) }) },
        `${words.formatNumber(dbc, 2)} dBc`,
      ),
  ];
  const arithmetic = isFlat ? limit.working !== limit.expression && derivationOf(limit) : limit.working;
  return [
    html(
      "td",
      { class: binds ? "level" : "level guidance" },
      html("strong", {}, words.levelText(...ends)),
      !binds && html("span", { class: "tag" }, words.label("guidance")),
      units,
      working && arithmetic && html("small", {}, arithmetic),
      limit.remark && html("small", {}, limit.remark),
    ),
    html("td", { "data-label": say("bandwidth") }, words.bandwidthText(limit)),
    html("td", { class: "how" }, words.measuredText(limit)),
    html("td", { "data-label": say("provision") }, cited(answer, limit.provision)),
  ];
}

function table(first, rows) {
  const head = [first, "limit", "bandwidth", "measured", "provision"].map((key) =>
    html("th", { scope: "col" }, say(key)),
  );
  return html("table", { class: "limits" }, html("thead", {}, html("tr", {}, head)), html("tbody", {}, rows));
}

function outcomeRows(answer, where, outcome) {
  const head = () =>
    html("th", { scope: "row" }, where, outcome.domain && html("small", {}, words.label(outcome.domain)));
  const rows = [...outcome.limits, ...outcome.guidance].map((limit) => {
    const other = outcome.span ? levelAt(limit, outcome.span.high) : limit.dbm;
    return html(
      "tr",
      {},
      head(),
      limitCells(answer, limit, [limit.dbm, other], { binds: outcome.limits.includes(limit) }),
    );
  });
  if (outcome.limits.length && !outcome.references.length) return rows;
  const provisions = html(
    "td",
    {},
    outcome.provisions.map((citation) => [cited(answer, citation), " "]),
  );
  return [html("tr", {}, head(), html("td", { colspan: 3 }, outcomeWords(answer, outcome)), provisions), ...rows];
}

const factLabels = ({ library }, facts) => facts.map((fact) => library.facts[fact].label);
const outcomeWords = (answer, outcome) => words.outcomeText({ ...outcome, needs: factLabels(answer, outcome.needs) });
const list = (items) =>
  html(
    "ul",
    {},
    items.map((item) => html("li", {}, item)),
  );
const section = (key, items) => items.length > 0 && [html("h3", {}, say(key)), list(items)];

// Its content is made only when it is open.
function fold(key, content) {
  const toggle = ({ target }) => {
    opened[target.open ? "add" : "delete"](key);
    patched(target, fold(key, content));
  };
  return html(
    "details",
    { open: opened.has(key), toggle },
    html("summary", {}, say(key)),
    opened.has(key) && content(),
  );
}

function heading(answer) {
  const { given, library, kase } = answer;
  const value = (name, kind) =>
    ({ frequency: words.formatFrequency, power: words.formatPower })[kind]?.(given[name]) ?? given[name];
  const facts = Object.entries(library.facts)
    .filter(([name]) => given[name] && !["system", "flags"].includes(name))
    .map(([name, fact]) => `${fact.label} ${value(name, fact.kind)}`);
  const speaking = kase.book.provisions.filter(
    (provision) =>
      answer.spectrum.governing.includes(provision.citation) ||
      answer.spectrum.placed.some((each) => each.provision === provision && each.truth === true && each.binds),
  );
  const topmost = speaking.filter(
    (provision) => !speaking.some((other) => other !== provision && provision.ancestry.includes(other)),
  );
  return [
    html("h2", {}, html("a", { href: `systems/${given.system}/` }, answer.system.name)),
    html("p", { class: "facts" }, words.listed([...facts, ...given.flags.map((flag) => library.flags[flag])])),
    topmost.length > 0 &&
      html(
        "p",
        { class: "governing" },
        say("governed_by"),
        topmost.map((p) => cited(answer, p.citation, say("cited", p))),
      ),
  ];
}

function boundaryLine(answer) {
  const { offset, derivation, provision } = answer.boundary;
  if (!offset || !answer.usesDomains) return null;
  const [lower, upper] = [Math.max(0, answer.given.frequency - offset), answer.given.frequency + offset].map(
    words.formatFrequency,
  );
  return html(
    "p",
    {},
    html("strong", {}, say("boundary")),
    " ",
    say("boundary_at", { derivation, lower, upper }),
    " ",
    cited(answer, provision),
  );
}

function referenceBandwidthLine({ limits, kase }) {
  if (!limits.some(({ limit }) => limit.bandwidth_basis === "reference")) return null;
  const rows = kase.book.bandwidths.map(
    ({ span, width }) => `${words.spanText(span)}: ${words.formatFrequency(width)}`,
  );
  return html("p", {}, html("strong", {}, say("reference_bandwidth")), " ", rows.join(" / "));
}

export const callout = (kind, text) => html("p", { class: `callout ${kind}` }, text);

export function results(answer, at, preset) {
  const bindingRow = (binding) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, unbroken(binding.where)),
      limitCells(answer, binding.limit, binding.ends, { binds: answer.limits.includes(binding), working: true }),
    );
  const bindings = [...answer.limits, ...answer.guidance];
  const pointRows = (point, prefix = "") => outcomeRows(answer, prefix + words.formatFrequency(point.hertz), point);
  const reasons = (isMissed) =>
    answer.reasons
      .filter((reason) => (reason.outcome === "missed") === isMissed)
      .map((reason) => {
        const start = reason.text.indexOf(reason.provision);
        return [
          reason.text.slice(0, start),
          cited(answer, reason.provision),
          reason.text.slice(start + reason.provision.length),
        ];
      });
  const gaps = answer.gaps();
  const leftOut = gaps.filter((gap) => gap.references.length || gap.status === "exempt");
  const source = preset ? [say("bandwidth_source", { source: preset.source })] : [];
  const button = (key, click) =>
    html("button", { type: "button", class: "md-button", id: `do-${key}`, click }, say(key));
  return [
    heading(answer),
    answer.warnings.map((text) => callout("warning", text)),
    answer.needs.length > 0 &&
      callout("needs", say("still_needed", { facts: words.listed(factLabels(answer, answer.needs)) })),
    leftOut.map((gap) =>
      callout("info", [
        html("strong", {}, gap.text),
        html("small", {}, gap.where),
        gap.references.map((r) => html("small", {}, r.missing)),
      ]),
    ),
    at.length > 0 && [
      html("h3", {}, say("points")),
      table(
        "frequency",
        at.map((frequency) => pointRows(answer.at(frequency))),
      ),
      bindings.length > 0 && html("h3", {}, say("all_limits")),
    ],
    bindings.length > 0 && table("where", bindings.map(bindingRow)),
    boundaryLine(answer),
    referenceBandwidthLine(answer),
    chart(answer),
    html("h3", {}, say("harmonics")),
    table(
      "frequency",
      HARMONICS_SHOWN.map((n) => pointRows(answer.spectrum.at(n * answer.given.frequency), `${n}f = `)),
    ),
    section("why", reasons(false)),
    reasons(true).length > 0 && fold("missed", () => list(reasons(true))),
    section("assumed", [...answer.assumptions, ...source]),
    section(
      "no_number",
      gaps.map((gap) => `${gap.where}: ${outcomeWords(answer, gap)}`),
    ),
    section("notes", answer.notes),
    fold("mask", () =>
      table(
        "where",
        answer.mask.map((stretch) => outcomeRows(answer, words.spanText(stretch.span), stretch)),
      ),
    ),
    html(
      "p",
      { class: "actions" },
      button("csv", () => saveCsv(answer)),
      button("json", () => saveJson(answer, at)),
      button("print", () => print()),
    ),
    html("p", { class: "notice" }, answer.notice),
    // Each part has a box of its own, so that one that comes or goes does not move the others.
  ].map((part) => html("div", {}, part));
}
