// A searchable list of systems, as an ARIA combobox.

import { fold } from "../resolver/words.js";
import { element, say } from "./dom.js";

function matching(systems, text) {
  const words = text.split(/\s+/).map(fold).filter(Boolean);
  const isExact = (system) => system.names.some((name) => fold(name) === fold(text));
  return systems
    .filter((system) => words.every((word) => system.names.some((name) => fold(name).includes(word))))
    .sort((a, b) => isExact(b) - isExact(a));
}

// Gives the input its list. onPick gets the system that was chosen.
export function picker(input, systems, onPick) {
  const list = element("ul", { id: "system-options", role: "listbox", hidden: true, tabindex: -1 });
  let [shown, active] = [[], 0];

  function open(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
    if (!isOpen) input.removeAttribute("aria-activedescendant");
  }

  function pick(system) {
    open(false);
    onPick(system);
  }

  function activate(index) {
    active = (index + shown.length) % shown.length;
    [...list.children].forEach((option, position) => option.setAttribute("aria-selected", position === active));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.scrollTop = list.children[active].offsetTop - list.clientHeight / 3;
  }

  function offer(text) {
    shown = matching(systems, text);
    const option = (system) =>
      element(
        "li",
        { id: `system-${system.id}`, role: "option", click: () => pick(system) },
        system.name,
        element("small", {}, system.aliases.join(", ") || system.id),
      );
    list.replaceChildren(...(shown.length ? shown.map(option) : [element("li", {}, say("no_system"))]));
    open(true);
    if (shown.length)
      activate(
        Math.max(
          0,
          shown.findIndex((system) => system.name === input.value),
        ),
      );
  }

  const attributes = {
    role: "combobox",
    "aria-controls": list.id,
    "aria-autocomplete": "list",
    placeholder: say("system_hint"),
  };
  for (const pair of Object.entries(attributes)) input.setAttribute(...pair);
  open(false);
  // The input must keep the focus while an option is clicked.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("input", () => offer(input.value));
  input.addEventListener("blur", () => open(false));
  input.addEventListener("click", () => {
    if (!list.hidden) return;
    input.select();
    offer("");
  });
  input.addEventListener("keydown", (event) => {
    // While Japanese is being composed, these keys belong to the input method.
    if (event.isComposing || event.keyCode === 229) return;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && list.hidden) offer("");
    else if (move && shown.length) activate(active + move);
    else if (event.key === "Enter" && !list.hidden && shown.length) pick(shown[active]);
    else if (event.key === "Escape") open(false);
    else return;
    event.preventDefault();
  });
  return list;
}
