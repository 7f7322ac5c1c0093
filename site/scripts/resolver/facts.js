// Reads the facts of a transmitter as people type them.

import { InputError, fold, formatFrequency, formatPower, message, nearest, quoted, toWatts } from "./words.js";

const QUANTITY = /^([+-]?) ?([0-9][0-9,]*\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]+))? ?([^0-9 .,+-]*)$/;
const THOUSANDS = /^[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$/;

// A superscript or a fraction would turn into other digits, so it stays.
const plain = (text) =>
  text
    .replace(/\P{No}+/gu, (run) => run.normalize("NFKC"))
    .replace(/[−‐–—]/g, "-")
    .trim()
    .replace(/\s+/g, " ");

const isGiven = (value) => value !== undefined && value !== null && String(value).trim() !== "";
const refusal = (code, value, fact, more = {}) => new InputError(code, { value: quoted(value), ...more }, fact);
const scaled = (digits, exponent) => Number(`${digits}e${Math.max(-9999, Math.min(9999, exponent))}`);

export class FactReader {
  constructor(library) {
    this.library = library;
    this.units = library.units;
  }

  split(value, fact, example) {
    const match = typeof value === "string" && value.length <= this.units.longest && QUANTITY.exec(plain(value));
    if (!match) throw refusal("not_quantity", value, fact, { example });
    const [, sign, digits, exponent, typedUnit] = match;
    if (digits.includes(",") && !THOUSANDS.test(digits)) throw refusal("comma", value, fact);
    if (!typedUnit) throw refusal("no_unit", value, fact, { example });
    const unit = Object.entries(this.units.spellings).reduce((text, pair) => text.replaceAll(...pair), typedUnit);
    return [sign + digits.replaceAll(",", ""), Number(exponent ?? 0), unit];
  }

  inRange(number, value, fact, [low, high], edges) {
    if (number <= 0) throw refusal("not_positive", value, fact);
    if (!(low <= number && number <= high)) throw refusal("out_of_range", value, fact, edges);
    return number;
  }

  frequency(value, fact) {
    let hertz = value;
    if (typeof value !== "number") {
      const [digits, exponent, unit] = this.split(value, fact, "7.1MHz");
      if (!Object.hasOwn(this.units.frequency, unit.toLowerCase())) throw refusal("not_frequency", value, fact);
      hertz = scaled(digits, exponent + this.units.frequency[unit.toLowerCase()]);
    }
    return this.inRange(hertz, value, fact, this.units.frequency_range, { low: "0.001 Hz", high: "3 THz" });
  }

  power(value, fact) {
    let watts = value;
    if (typeof value !== "number") {
      const [digits, exponent, unit] = this.split(value, fact, "20mW");
      const lower = unit.toLowerCase();
      if (Object.hasOwn(this.units.decibel, lower)) {
        watts = toWatts(Math.max(-999, Math.min(999, scaled(digits, exponent) + this.units.decibel[lower])));
      } else if (!Object.hasOwn(this.units.power, lower)) throw refusal("not_power", value, fact);
      else if (unit[0] === "M") throw refusal("mega", value, fact);
      else watts = scaled(digits, exponent + this.units.power[lower]);
    }
    this.inRange(watts, value, fact, this.units.power_range, { low: "-150 dBm", high: "130 dBm" });
    return Number(watts.toExponential(11));
  }

  count(value, fact) {
    const count = Number(/^\+?([0-9]{1,5})(\.0*)?$/.exec(plain(String(value)))?.[1]);
    const most = this.units.most_carriers;
    if (!(count >= 1 && count <= most)) throw refusal("not_count", value, fact, { most });
    return count;
  }

  name(value) {
    return plain(String(value));
  }

  names(value) {
    const text = plain([value].flat().join(" ")).toLowerCase().replaceAll("_", "-");
    return [...new Set(text.match(/[^\s,;、]+/g))].sort();
  }

  system(name) {
    const systems = this.library.systems.filter((system) => !system.is_group);
    const found = this.library.systemsByName.get(fold(name));
    if (!found)
      throw refusal("unknown_system", name, "system", {
        hint: nearest(
          name,
          systems.flatMap((s) => s.names),
        ),
      });
    if (found.is_group) {
      const members = systems.filter((system) => system.kinds.includes(found.id)).map((system) => system.id);
      throw refusal("group_system", name, "system", { members: members.join(", ") });
    }
    return found;
  }

  edition(name) {
    const editions = Object.keys(this.library.editions);
    const date = /^([0-9]{4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?(?:[ T]0?0:00(?::00)?)?$/.exec(
      name ?? editions.at(-1),
    );
    const edition = date && `${date[1]}-${date[2].padStart(2, "0")}-${date[3].padStart(2, "0")}`;
    if (!editions.includes(edition))
      throw refusal("unknown_edition", name, "edition", { editions: editions.join(", ") });
    return edition;
  }

  checkNames({ flags, emission }) {
    const known = Object.keys(this.library.flags);
    const stray = flags.find((flag) => !known.includes(flag));
    if (stray) throw refusal("unknown_flag", stray, "flags", { hint: nearest(stray, known) });
    const isClass = (name) =>
      name.length === 3 && this.library.symbols.every((symbols, i) => symbols.includes(name[i]));
    if (emission && !isClass(emission)) {
      const guess = Array.from({ length: 20 }, (_, start) => emission.slice(start, start + 3)).find(isClass);
      throw refusal("unknown_emission", emission, "emission", { hint: guess ? message("hint", { name: guess }) : "" });
    }
  }

  checkTogether(given) {
    if (given.power && given.peak_power && given.peak_power < given.power) {
      const powers = { peak: formatPower(given.peak_power), mean: formatPower(given.power) };
      throw new InputError("peak_below_mean", powers, "peak_power");
    }
    const lowest = Math.min(given.frequency, given.paired_frequency ?? Infinity);
    const { bandwidth, necessary_bandwidth } = given;
    const widths = { bandwidth, necessary_bandwidth, carrier_spacing: amplifiedBandwidth(given) };
    for (const [fact, width] of Object.entries(widths)) {
      if (width / 2 > lowest) {
        throw new InputError("below_zero", { width: formatFrequency(width), centre: formatFrequency(lowest) }, fact);
      }
    }
  }

  // The facts that were given, in hertz and watts, with the system as its id.
  transmitter(typed) {
    const facts = this.library.facts;
    const stray = Object.keys(typed).find((name) => !Object.hasOwn(facts, name));
    if (stray !== undefined) throw refusal("unknown_fact", stray, null, { hint: nearest(stray, Object.keys(facts)) });
    for (const fact of ["system", "frequency"]) {
      if (!isGiven(typed[fact])) throw new InputError("required", facts[fact], fact);
    }
    const given = {};
    for (const [fact, { kind }] of Object.entries(facts)) {
      if (isGiven(typed[fact])) given[fact] = this[kind](typed[fact], fact);
    }
    given.flags ??= [];
    if (given.emission) given.emission = given.emission.toUpperCase();
    this.checkTogether(given);
    given.system = this.system(given.system).id;
    given.edition = this.edition(given.edition);
    this.checkNames(given);
    return given;
  }
}

export const amplifiedBandwidth = ({ bandwidth, carriers, carrier_spacing }) =>
  bandwidth && carriers && carrier_spacing ? bandwidth + (carriers - 1) * carrier_spacing : null;
