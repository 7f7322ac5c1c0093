// What holds at each frequency, and the mask made of that.

import { findBoundary } from "./case.js";
import { anyHolds, both, closed, holds, inside, interval, missing, negated, unknown } from "./logic.js";
import { DECIMALS, around, levelAt, limitOf, placeRules } from "./rules.js";
import { distinct, message, rounded } from "./words.js";

const WITHOUT_NUMBER = ["exempt", "delegated", "in_band"];
const NOTHING = { domain: null, limits: [], guidance: [], needs: [], references: [], provisions: [] };

export class Spectrum {
  constructor(kase) {
    this.kase = kase;
    this.boundary = findBoundary(kase);
    this.placed = placeRules(kase);
    const [half, { offset }] = [kase.necessaryBandwidth / 2, this.boundary];
    this.occupied = kase.centres.map((centre) => closed(centre - half, centre + half));
    this.near = offset ? kase.centres.map((centre) => interval(centre - offset, centre + offset)) : [];
    this.governing = kase.governing();
  }

  // The domain, or else what is lacking to tell it.
  domainAt(hertz) {
    if (!this.near.length) return [null, this.boundary.needs.length > 0 && this.boundary.needs];
    if (!anyHolds(this.near, hertz)) return ["spurious", true];
    return this.kase.necessaryBandwidth ? ["out_of_band", true] : [null, unknown("bandwidth")];
  }

  matches(hertz, domain, doubt) {
    const inDomain = (wanted) => !wanted || (domain ? wanted === domain : doubt);
    const found = [];
    for (const placed of this.placed) {
      if (!anyHolds(placed.spans, hertz)) continue;
      let truth = both(placed.truth, inDomain(placed.rule.domain));
      for (const { link, truth: linked } of placed.cuts) {
        if (!link.offset || anyHolds(around(this.kase.given.frequency, link.offset), hertz)) {
          truth = both(truth, negated(both(linked, inDomain(link.domain))));
        }
      }
      if (truth) found.push({ ...placed, truth });
    }
    return found;
  }

  limits(rules, hertz, domain) {
    return rules.flatMap((placed) => {
      let { bandwidth_basis: basis, bandwidth_hz: width } = placed.rule;
      if (!placed.rule.expression || placed.lacks.length) return [];
      if (basis === "by_domain") basis = domain === "out_of_band" ? "discrete" : "reference";
      if (basis === "reference") width = this.kase.book.bandwidths.find((row) => holds(row.span, hertz))?.width;
      return width === undefined ? [] : [limitOf(this.kase, placed, hertz, width, basis)];
    });
  }

  // assumed stands in for a domain that the facts do not tell, and puts the point outside the channel.
  at(hertz, assumed = null) {
    if (hertz < this.kase.book.lowest) return { ...NOTHING, hertz, status: "unspecified" };
    if (anyHolds(this.occupied, hertz)) return this.inBand(hertz);
    const [known, doubt] = this.domainAt(hertz);
    const domain = known ?? (doubt ? assumed : null);
    const matches = this.matches(hertz, domain, doubt).filter(
      (match) => !assumed || match.truth === true || match.rule.effect !== "in_band",
    );
    const guidance = this.limits(
      matches.filter((match) => !match.binds && match.truth === true),
      hertz,
      domain,
    );
    const binding = matches.filter((match) => match.binds);
    const outranks = (other, match) =>
      other.truth === true && other.provision.clause === match.provision.clause && other.rule.rank > match.rule.rank;
    const deciding = binding.filter((match) => !binding.some((other) => outranks(other, match)));
    const provisions = distinct(deciding.map((match) => match.rule.citation));
    const needs = this.kase.book.library.inFactOrder(
      deciding.flatMap((match) => [...missing(match.truth), ...match.lacks]),
    );
    if (needs.length) return { ...NOTHING, hertz, status: "needs", domain, guidance, needs, provisions };
    const limits = this.limits(deciding, hertz, domain);
    const reason = WITHOUT_NUMBER.find((effect) => deciding.some((match) => match.rule.effect === effect));
    const status = limits.length ? "limited" : (reason ?? "unspecified");
    return {
      hertz,
      status,
      domain: status === "in_band" ? null : domain,
      limits,
      guidance,
      needs,
      references: distinct(deciding.flatMap((match) => match.rule.reference ?? [])),
      provisions: provisions.length ? provisions : this.governing,
    };
  }

  // A row that names frequencies away from the carrier is shown, should the bandwidth reach into it.
  inBand(hertz) {
    const reached = this.matches(hertz, null, false).filter(
      ({ truth, binds, rule }) =>
        truth === true && binds && rule.band && !rule.harmonics && !this.kase.centres.some((c) => holds(rule.band, c)),
    );
    const guidance = this.limits(reached, hertz, null).map((limit) => ({
      ...limit,
      remark: message("inside_bandwidth"),
    }));
    return { ...NOTHING, hertz, status: "in_band", guidance };
  }

  edges() {
    const cutSpans = ({ link }) => (link.offset ? around(this.kase.given.frequency, link.offset) : []);
    const spans = [
      ...this.occupied,
      ...this.near,
      ...this.kase.book.bandwidths.map((row) => row.span),
      ...this.placed.flatMap((placed) => [...placed.spans, ...placed.cuts.flatMap(cutSpans)]),
    ];
    const edges = [...spans.flatMap((span) => [span.low, span.high]), ...this.placed.map((placed) => placed.centre)];
    return distinct([0, Infinity, ...edges.filter((edge) => edge > 0)]).sort((a, b) => a - b);
  }

  mask(assumed = null) {
    const edges = this.edges();
    const runs = [];
    edges.slice(1).forEach((high, index) => {
      const low = edges[index];
      for (const span of low ? [closed(low, low), interval(low, high)] : [interval(low, high)]) {
        const point = this.at(inside(span), assumed);
        const outcome = outcomeOf(point);
        if (runs.at(-1)?.outcome === outcome)
          Object.assign(runs.at(-1).span, { high: span.high, highClosed: span.highClosed });
        else runs.push({ span, point, outcome });
      }
    });
    return runs.map(({ span, point }) => {
      const fromEdge = (limit) => ({ ...limit, dbm: rounded(levelAt(limit, span.low), DECIMALS), at: span.low });
      return { ...point, span, limits: point.limits.map(fromEdge), guidance: point.guidance.map(fromEdge) };
    });
  }
}

// All that must be the same along one stretch.
function outcomeOf({ status, domain, limits, guidance, needs, references, provisions }) {
  const lines = (group) => group.map((limit) => [limit.rule, limit.slope, limit.bandwidth_hz]);
  return [status, domain, lines(limits), lines(guidance), needs, references.map((r) => r.id), provisions].join("|");
}
