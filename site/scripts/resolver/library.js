// The database's rows, linked up. schema/tables.sql describes each column.

import { ALWAYS, interval } from "./logic.js";
import { fold, setWords } from "./words.js";

function grouped(rows, column, make = (row) => row) {
  const groups = new Map();
  for (const row of rows) {
    if (!groups.has(row[column])) groups.set(row[column], []);
    groups.get(row[column]).push(make(row));
  }
  return groups;
}

const byId = (rows, make = (row) => row) => new Map(rows.map((row) => [row.id, make(row)]));
const inEdition = (row, edition) => row.valid_from <= edition && edition < (row.valid_to ?? "9999");

export class Library {
  constructor({ tables, words, ...catalogue }) {
    Object.assign(this, catalogue);
    setWords(words);
    this.rows = {};
    for (const [table, columns] of Object.entries(tables)) {
      const names = Object.keys(columns);
      this.rows[table] = columns[names[0]].map((_, i) =>
        Object.fromEntries(names.map((name) => [name, columns[name][i]])),
      );
    }
    this.systemsByName = new Map(this.systems.flatMap((system) => system.names.map((name) => [fold(name), system])));
    const span = (low, high, row) => interval(low ?? -Infinity, high ?? Infinity, !!row.low_closed, !!row.high_closed);
    this.spans = new Map([
      ...byId(this.rows.bands, (row) => span(row.low_hz, row.high_hz, row)),
      ...byId(this.rows.power_tiers, (row) => span(row.low_w, row.high_w, row)),
    ]);
    this.conditions = this.readConditions();
    this.references = byId(this.rows.outside_references);
    this.books = new Map();
  }

  readConditions() {
    const values = grouped(this.rows.condition_values, "test_id");
    const test = (row) => ({
      ...row,
      negated: !!row.negated,
      raster: row.raster_hz,
      names: values.get(row.id).flatMap((value) => value.system_id ?? value.name ?? []),
      ranges: values.get(row.id).flatMap((value) => this.spans.get(value.band_id ?? value.tier_id) ?? []),
    });
    const conditions = new Map([[null, ALWAYS]]);
    for (const [id, tests] of grouped(this.rows.condition_tests, "condition_id", test)) {
      conditions.set(id, [...grouped(tests, "alternative").values()]);
    }
    return conditions;
  }

  inFactOrder(names) {
    return Object.keys(this.facts).filter((fact) => names.includes(fact));
  }

  rulebook(edition) {
    if (!this.books.has(edition)) this.books.set(edition, this.readEdition(edition));
    return this.books.get(edition);
  }

  readEdition(edition) {
    const provisions = new Map();
    for (const row of this.rows.provisions.filter((each) => inEdition(each, edition))) {
      const parent = provisions.get(row.parent_id);
      const provision = { ...row, parent, condition: this.conditions.get(row.condition_id) };
      provision.ancestry = [...(parent?.ancestry ?? []), provision];
      provision.clause = provision.ancestry[0].citation;
      provisions.set(
        row.id,
        Object.assign(provision, { rules: [], boundaries: [], notes: [], links: [], yieldsTo: [] }),
      );
    }
    const attached = (table) =>
      this.rows[table]
        .filter((row) => provisions.has(row.provision_id) && (!row.valid_from || inEdition(row, edition)))
        .map((row) => ({
          ...row,
          owner: provisions.get(row.provision_id),
          condition: this.conditions.get(row.condition_id),
        }));
    const span = (id) => this.spans.get(id);
    this.attachRules(attached("rules"), span);
    this.attachLinks(attached("precedence_links"), [...provisions.values()], span);
    for (const row of attached("boundary_rules")) {
      const reference = this.references.get(row.reference_id);
      row.owner.boundaries.push({ ...row, range: span(row.range_id), bn: span(row.bn_id), reference });
    }
    for (const row of attached("notes")) row.owner.notes.push(row);
    const bandwidths = attached("reference_bandwidths").map((row) => ({
      span: span(row.band_id),
      width: row.bandwidth_hz,
    }));
    const lowest = Math.min(...bandwidths.map((row) => row.span.low));
    return { library: this, edition, provisions: [...provisions.values()], bandwidths, lowest };
  }

  attachRules(rows, span) {
    const terms = grouped(this.rows.limit_terms, "expression_id");
    const expressions = byId(this.rows.limit_expressions, (row) => ({ ...row, terms: terms.get(row.id) }));
    const withCondition = (row) => ({ ...row, condition: this.conditions.get(row.condition_id) });
    const origins = grouped(this.rows.offset_origin_cases, "origin_id", withCondition);
    for (const row of rows) {
      row.owner.rules.push({
        ...row,
        binds: this.conditions.get(row.binds_condition_id),
        carrierBand: span(row.carrier_band_id),
        tier: span(row.tier_id),
        band: span(row.band_id),
        offset: span(row.offset_id),
        relative: span(row.relative_id),
        origin: origins.get(row.origin_id) ?? [],
        expression: expressions.get(row.expression_id),
        reference: this.references.get(row.reference_id),
      });
    }
  }

  attachLinks(rows, provisions, span) {
    // Only limits are displaced. Definitions, bandwidths and boundaries go on serving.
    const ruling = [...new Set(provisions.flatMap((provision) => (provision.rules.length ? provision.ancestry : [])))];
    for (const row of rows) {
      const target = provisions.find((provision) => provision.citation === row.target);
      const isTarget = (other) => (target ? other.ancestry.includes(target) : other.clause !== row.owner.clause);
      if (row.kind === "yields_to") row.owner.yieldsTo.push(target);
      else row.owner.links.push({ ...row, targets: ruling.filter(isTarget), offset: span(row.offset_id) });
    }
  }
}
