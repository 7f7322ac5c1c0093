// The inputs. Only the facts that matter, or that have a value, are shown.

import { FLAG } from "../resolver/logic.js";
import { fold } from "../resolver/words.js";
import { element, say } from "./dom.js";
import { picker } from "./picker.js";

const ALWAYS_SHOWN = ["system", "frequency", "power", "bandwidth", "at", "edition"];

export class Form {
  constructor(library, onChange) {
    Object.assign(this, { library, onChange, inputs: {}, boxes: {}, matter: [] });
    // What the user typed outlives a change of system; what a preset filled in does not.
    this.typed = new Set();
    const { system, edition, flags, frequency, power, bandwidth, ...others } = library.facts;
    const choices = (pairs) => pairs.map(([value, text]) => element("option", { value }, text));
    const presets = [["", say("choose_preset")], ...library.presets.map((preset) => [preset.id, preset.name])];
    this.presets = element(
      "select",
      { id: "preset", change: () => this.usePreset(this.presets.value) },
      choices(presets),
    );
    this.showAll = element("input", { type: "checkbox", id: "all-facts" });
    this.flags = element(
      "fieldset",
      { class: "wide" },
      element("legend", {}, flags.label),
      Object.entries(library.flags).map((pair) => this.box(...pair)),
    );
    const editions = element(
      "select",
      {},
      choices(
        Object.keys(library.editions)
          .reverse()
          .map((name) => [name, name]),
      ),
    );
    this.element = element(
      "form",
      { autocomplete: "off", submit: (event) => event.preventDefault(), input: (event) => this.changed(event.target) },
      element("div", { class: "field wide" }, element("label", { for: "preset" }, say("preset")), this.presets),
      this.field("system", system),
      Object.entries({ frequency, power, bandwidth, ...others }).map((pair) => this.field(...pair)),
      this.flags,
      this.field("at", { label: say("at"), example: "14.2MHz" }),
      this.field("edition", edition, editions),
      element("label", { class: "wide check" }, this.showAll, say("all_facts")),
    );
    const systems = library.systems.filter((each) => !each.is_group);
    this.inputs.system.after(picker(this.inputs.system, systems, (chosen) => this.pickSystem(chosen)));
  }

  field(name, { label, example }, control = null) {
    const input =
      control ??
      element("input", {
        type: "text",
        placeholder: say("such_as", { example }),
        spellcheck: "false",
        autocapitalize: "off",
      });
    Object.assign(input, { id: `fact-${name}`, name });
    input.setAttribute("aria-describedby", `about-${name}`);
    this.inputs[name] = input;
    const about = element("small", { id: `about-${name}` });
    return element(
      "div",
      { class: name === "system" ? "field wide" : "field" },
      element("label", { for: input.id }, label),
      input,
      about,
    );
  }

  box(flag, text) {
    this.boxes[flag] = element("input", { type: "checkbox", name: "flags", value: flag });
    return element("label", { class: "check" }, this.boxes[flag], text);
  }

  systemNamed(text) {
    return this.library.systemsByName.get(fold(text));
  }

  // The facts as typed, with a known system as its id.
  read() {
    const values = Object.fromEntries(Object.entries(this.inputs).map(([name, input]) => [name, input.value.trim()]));
    values.system = this.systemNamed(values.system)?.id ?? values.system;
    values.flags = Object.keys(this.boxes)
      .filter((flag) => this.boxes[flag].checked)
      .join(" ");
    return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
  }

  // An edition or a flag that the data lacks gets a control too, so that it is refused and not dropped.
  write(values, flags) {
    const { edition } = this.inputs;
    if (values.edition && ![...edition.options].some((option) => option.value === values.edition)) {
      edition.append(element("option", { value: values.edition }, values.edition));
    }
    for (const flag of flags.filter((name) => !Object.hasOwn(this.boxes, name)))
      this.flags.append(this.box(flag, flag));
    for (const [name, input] of Object.entries(this.inputs))
      input.value = values[name] ?? (input === edition ? edition.value : "");
    for (const [flag, box] of Object.entries(this.boxes)) box.checked = flags.includes(flag);
    this.inputs.system.value = this.systemNamed(values.system ?? "")?.name ?? values.system ?? "";
    this.system = this.systemNamed(values.system ?? "");
  }

  usePreset(id) {
    const preset = this.library.presets.find((each) => each.id === id);
    if (!preset) return;
    this.write(preset.facts, preset.facts.flags?.split(" ") ?? []);
    this.typed.clear();
    this.presets.value = id;
    this.onChange();
  }

  // The preset whose bandwidth is still in use.
  get preset() {
    return this.library.presets.find((each) => each.id === this.presets.value);
  }

  pickSystem(system) {
    this.inputs.system.value = system.name;
    this.changed(this.inputs.system);
  }

  changed(control) {
    if (control === this.presets) return;
    const system = this.systemNamed(this.inputs.system.value);
    if (control === this.inputs.system && system && system !== this.system) {
      this.system = system;
      for (const each of [...Object.values(this.inputs), ...Object.values(this.boxes)]) {
        if (this.typed.has(each.name) || each === control || each === this.inputs.edition) continue;
        if (each.type === "checkbox") each.checked = false;
        else each.value = "";
      }
    }
    if (["system", "frequency", "bandwidth"].includes(control.name)) this.presets.value = "";
    this.typed.add(control.name);
    this.onChange();
  }

  // While a value is half typed there is no answer, and the fields stay as they were.
  show(answer, error) {
    if (answer) this.matter = answer.factsThatMatter();
    const wanted = (name) => this.showAll.checked || ALWAYS_SHOWN.includes(name) || this.matter.includes(name);
    for (const [name, input] of Object.entries(this.inputs)) {
      const [isWrong, isNeeded] = [error?.fact === name && input.value !== "", answer?.needs.includes(name)];
      input.parentNode.hidden = !(wanted(name) || input.value || input === document.activeElement);
      input.parentNode.classList.toggle("needed", !!isNeeded);
      input.setAttribute("aria-invalid", isWrong);
      const about = isWrong ? error.cause : isNeeded ? say("needed") : "";
      if (input.parentNode.lastChild.textContent !== about) input.parentNode.lastChild.textContent = about;
    }
    for (const [flag, box] of Object.entries(this.boxes)) {
      box.parentNode.hidden = !(wanted(FLAG + flag) || box.checked || box === document.activeElement);
    }
    this.flags.hidden = Object.values(this.boxes).every((box) => box.parentNode.hidden);
  }
}
