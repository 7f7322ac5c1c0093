// Why this provision and not that one; what an answer takes for granted, warns of, and notes.

import { Case } from "./case.js";
import { ALWAYS, FLAG, holds, meet, missing, testTruth, truthOf } from "./logic.js";
import { Spectrum } from "./spectrum.js";
import { distinct, formatFrequency, formatPower, label, listed, message } from "./words.js";

// Being another kind of station, or in another band, is no narrow miss.
function onlyFailure(kase, provision) {
  const namesSystem = (test) => test.fact === "system" && !test.negated;
  for (const tests of provision.condition) {
    const failed = tests.filter((test) => testTruth(test, kase.facts) === false);
    if (failed.length !== 1 || namesSystem(failed[0])) continue;
    if (provision.parent || tests.some(namesSystem) || failed[0].fact !== "frequency") return failed[0];
  }
  return null;
}

function reasonFor(kase, provision) {
  const reason = (outcome, others, values = {}) => {
    const by = distinct(others.map((other) => other.citation));
    const text = message(outcome, { provision: provision.citation, title: provision.title, by: listed(by), ...values });
    return { provision: provision.citation, outcome, by, text };
  };
  const truth = kase.applies(provision);
  if (!truth) {
    if (truthOf(provision.condition, kase.facts)) {
      return reason(
        "yielded",
        provision.yieldsTo.filter((other) => kase.applies(other) === true),
      );
    }
    const test = !provision.role && onlyFailure(kase, provision);
    return test ? reason("missed", [], { test: test.text }) : [];
  }
  const cuts = kase.cuts.get(provision).filter((cut) => cut.truth === true);
  const by = cuts.map((cut) => cut.by);
  const domains = distinct(cuts.filter((cut) => !cut.link.offset).map((cut) => cut.link.domain));
  if (domains.includes(null) || domains.length > 1) return reason("displaced", by);
  if (truth !== true) return reason("undecided", [], { facts: listed(kase.book.library.inFactOrder(truth)) });
  if (!cuts.length) return reason("applied", []);
  const places = cuts.map(({ link }) => {
    const where = message(link.domain ? `in_${link.domain}` : "everywhere");
    return link.offset ? message("in_part", { where }) : where;
  });
  return reason("partly_displaced", by, { where: listed(distinct(places)) });
}

export const reasons = (kase) =>
  kase.book.provisions
    .filter(({ role, condition }) => role === "general" || condition !== ALWAYS)
    .filter(({ role }) => role !== "common_amplification" || kase.amplified)
    .filter(({ role, parent }) => role === "general" || !parent || (kase.applies(parent) && !kase.isDisplaced(parent)))
    .flatMap((provision) => reasonFor(kase, provision));

// The facts that could change the answer, were what was left unstated not taken as absent.
export function undecidedFacts(doubtful) {
  const { kase, placed } = doubtful;
  const facts = placed.flatMap((each) => missing(each.truth));
  for (const [provision, truth] of kase.applying) {
    facts.push(...provision.boundaries.flatMap((rule) => missing(truthOf(rule.condition, kase.facts))));
    if (
      provision.role === "peak_quantity" &&
      placed.some(({ rule }) => rule.expression && rule.modulated && !rule.quantity)
    ) {
      facts.push(...missing(truth));
    }
  }
  return facts;
}

// The optional facts that the rules read without asking for them.
export function factsWithDefaults({ placed }) {
  const used = placed.flatMap(({ rule }) => [
    ...(rule.expression?.terms ?? []).map((term) => `${term.reference}_power`),
    `${rule.tier_by}_power`,
    rule.origin.some((origin) => origin.per_channel_hz) && "channels",
  ]);
  return ["carrier_power", "peak_power", "channels"].filter((fact) => used.includes(fact));
}

export function* assumptions(spectrum) {
  const { kase, placed, boundary } = spectrum;
  const { given } = kase;
  for (const name of factsWithDefaults(spectrum).filter((fact) => !given[fact])) {
    if (name === "channels") yield message("assumed_channels");
    else if (given.power) {
      const fact = label(name.split("_")[0]).replace(/^./, (first) => first.toUpperCase());
      yield message("assumed_power", { fact, power: formatPower(given.power), name });
    }
  }
  if (!kase.necessaryBandwidth) {
    if (boundary.offset || placed.some(({ rule }) => !rule.domain)) yield message("assumed_outside");
    if (placed.some(({ rule }) => rule.harmonics)) yield message("assumed_narrow_harmonics");
  }
  const undecided = undecidedFacts(new Spectrum(new Case(kase.book, given, kase.kinds, true)));
  if (undecided.includes("emission")) yield message("assumed_emission");
  if (undecided.includes("paired_frequency")) yield message("assumed_one_segment");
  for (const [flag, name] of Object.entries(kase.book.library.flags)) {
    if (undecided.includes(FLAG + flag)) yield message("assumed_flag", { flag, label: name });
  }
}

export const notes = (kase, shown) =>
  [...kase.applying.keys()].flatMap((provision) =>
    provision.notes
      .filter((note) => note.shown === shown && !kase.isDisplaced(provision) && truthOf(note.condition, kase.facts))
      .map((note) => message("note", { provision: provision.citation, text: note.text })),
  );

const isGeneral = (kase) => [...kase.cuts].some(([provision, cuts]) => provision.role === "general" && !cuts.length);

function* editionWarnings(kase, system) {
  const { book, given, kinds } = kase;
  const about = { edition: book.edition, system: system.name };
  if (!system.editions.includes(book.edition)) {
    yield message("not_in_edition", { ...about, others: listed(system.editions) });
  } else if (system.own_bands && isGeneral(kase)) {
    yield message("outside_bands", { ...about, frequency: formatFrequency(given.frequency) });
    const others = system.editions.filter((other) => !isGeneral(new Case(book.library.rulebook(other), given, kinds)));
    if (others.length) yield message("band_in_other_edition", { others: listed(others) });
  }
}

const clash = (first, second) =>
  first.provision.clause !== second.provision.clause &&
  (!first.rule.domain || !second.rule.domain || first.rule.domain === second.rule.domain) &&
  first.spans.some((span) => second.spans.some((other) => meet(span, other)));

export function* warnings({ kase, placed, boundary, governing }, system) {
  const { given } = kase;
  yield* editionWarnings(kase, system);
  yield* notes(kase, "warning");
  for (const { citation, clause } of kase.applying.keys()) {
    if (governing.includes(citation) && !placed.some((each) => each.provision.clause === clause)) {
      yield message("no_value", { provision: citation });
    }
  }
  const certain = placed.filter((each) => each.truth === true && each.binds);
  const uncut = certain.filter((each) => !each.cuts.length);
  const clashing = uncut.flatMap((first, i) =>
    uncut.slice(i + 1).flatMap((second) => (clash(first, second) ? [first, second] : [])),
  );
  if (clashing.length) {
    yield message("several_clauses", { provisions: listed(distinct(clashing.map((each) => each.provision.citation))) });
  }
  const tiered =
    given.power &&
    given.peak_power &&
    certain.find(({ rule }) => rule.tier_by === "peak" && !holds(rule.tier, given.power));
  if (tiered) {
    const powers = { peak: formatPower(given.peak_power), mean: formatPower(given.power) };
    yield message("tiers_differ", { provision: tiered.rule.citation, ...powers });
  }
  if (!boundary.offset && !boundary.needs.length) yield message("no_boundary");
  const unused = {
    boundary: given.boundary && !boundary.reference && !boundary.needs.length,
    paired_frequency: given.paired_frequency && kase.centres.length === 1,
    carriers: given.carriers > 1 && !kase.amplified,
    carrier_spacing: given.carrier_spacing && !kase.amplified,
  };
  for (const name of Object.keys(unused).filter((fact) => unused[fact])) yield message("unused_fact", { name });
}
