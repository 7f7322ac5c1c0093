// Joins the form, the address and the answer.

import { Answer } from "../resolver/answer.js";
import { FactReader } from "../resolver/facts.js";
import { Library } from "../resolver/library.js";
import { InputError, quoted } from "../resolver/words.js";
import { element, html, patched, say, setWording } from "./dom.js";
import { Form } from "./form.js";
import { callout, results } from "./results.js";

// Parameters that may be repeated, and what joins their values.
const LISTS = { flags: " ", at: "; " };

function fromAddress(library) {
  const [values, remarks] = [{}, []];
  for (const [key, value] of new URLSearchParams(location.search)) {
    const name = key === "flag" ? "flags" : key;
    if (name !== "at" && !Object.hasOwn(library.facts, name)) {
      // Material's search and link trackers add these.
      if (!/^(q|h|utm_.*|.*clid)$/.test(name)) remarks.push(say("ignored", { name: quoted(name) }));
    } else if (name in values && name in LISTS) values[name] += LISTS[name] + value;
    else {
      if (name in values && values[name] !== value) remarks.push(say("doubled", { name }));
      values[name] = value;
    }
  }
  return { values, remarks };
}

function toAddress({ at, ...facts }) {
  const query = new URLSearchParams([...Object.entries(facts), ...frequenciesIn(at).map((each) => ["at", each])]);
  history.replaceState(null, "", `?${query}${location.hash}`);
}

const frequenciesIn = (text = "") =>
  text
    .split(/[;；、]/)
    .map((each) => each.trim())
    .filter(Boolean);

function start(root, library) {
  const output = element("div", { id: "answer" });
  const status = element("p", { class: "spoken", role: "status" });
  let { values, remarks } = fromAddress(library);
  let isStarted = false;

  function update() {
    const typed = form.read();
    const { at, ...facts } = typed;
    let [answer, error, content] = [null, null, null];
    try {
      answer = new Answer(library, facts);
      content = results(answer, frequenciesIn(at), form.preset);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) {
        // An answer to other facts must never stay on the page.
        output.replaceChildren();
        throw thrown;
      }
      error = thrown;
      content = facts.system && facts.frequency ? callout("error", error.message) : callout("info", say("start"));
    }
    if (isStarted) remarks = [];
    const aboutAddress = html(
      "div",
      {},
      remarks.map((text) => callout("warning", text)),
    );
    patched(output, html("div", { id: "answer" }, aboutAddress, content));
    status.textContent = output.querySelector(".callout, .limits tbody")?.textContent.slice(0, 200) ?? "";
    form.show(answer, error);
    if (isStarted) toAddress(typed);
  }

  const form = new Form(library, update);
  root.replaceChildren(form.element, output, status);
  if (Object.keys(values).length) {
    form.write(values, new FactReader(library).names(values.flags ?? ""));
    form.typed = new Set(Object.keys(values));
    update();
  } else form.usePreset(library.presets[0].id);
  isStarted = true;
}

const root = document.getElementById("calculator");
const data = await fetch(new URL("../../rows.json", import.meta.url))
  .then((response) => response.json())
  .catch(() => null);
if (data) {
  setWording(data.wording);
  start(root, new Library(data));
} else root.replaceChildren(patched(null, callout("error", root.dataset.failed)));
