import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { FORMULA_SECONDS, withLimits } from "../../oracle/limits.js";
import { Symbols } from "../algebra/symbols.js";
import { type FamilyFormulas, namesOf, PARTS, type Part, partOf } from "../family/formulas.js";
import { integerChoices, type Scope, scopeOf } from "../family/samples.js";
import { parseFormula } from "../formula/parse.js";
import { endsInTime } from "../formula/time-limit.js";
import { Work } from "../formula/work.js";
import { type Place, placesOf, wrongAtPoints } from "../prove/at-points.js";
import { rationalFormula, recurrenceFormula } from "./interpolation.js";
import { dataOf, type Observation, observe } from "./observations.js";
import { productFormula } from "./products.js";

export interface GuessOptions {
  /** The time for the whole search. Default 60. */
  readonly limitSeconds?: number;
}

/** `integers` and `reals` are the parameters for which it was fitted, and from which the points were drawn. */
export interface Guess extends Scope {
  /** A conjecture is never a proof. */
  readonly verdict: "conjecture" | "none";
  /** The formula for each part that has one. */
  readonly bd: Readonly<Partial<Record<Part, string>>>;
  /** The orders whose exact BDs the search saw. */
  readonly fittedOrders: readonly number[];
  /** The further orders, at which each formula holds at random exact points. */
  readonly confirmedOrders: readonly number[];
  /** Why the search did not run to its end. */
  readonly obstacle?: string;
}

const FURTHER_ORDERS = 3;
/** A few seconds: for the exact BDs, and again for each search. */
const STEPS = 15_000_000;

interface Edge {
  readonly condition: string;
  readonly holds: (place: Place) => boolean;
}

/** Where a part often has a formula of its own: in its first row or column, or next to the diagonal. */
function edgesOf(part: Part, base: number): Edge[] {
  const [near, far] = part === "lower" ? (["j", "i"] as const) : (["i", "j"] as const);
  const first = { condition: `${near} == ${base}`, holds: (place: Place) => place[near] === base };
  const beside = {
    condition: `${far} == ${near} + 1`,
    holds: (place: Place) => place[far] === place[near] + 1,
  };
  return part === "pivot" ? [first] : [first, beside];
}

class Search {
  readonly order: number;
  private readonly family: FamilyFormulas;
  private readonly symbols = new Symbols(new Work(STEPS));
  private readonly observations: readonly Observation[];
  private readonly counters: readonly string[];

  constructor(family: FamilyFormulas) {
    this.family = family;
    const { observations, order } = observe(family, this.symbols);
    this.symbols.work.renew();
    this.observations = observations.map((seen) => ({ ...seen, value: this.symbols.refined(seen.value) }));
    this.order = order;
    const taken = family.params.map(({ name }) => name);
    this.counters = ["k", "m", ...range(1, taken.length + 1).map((k) => `k${k}`)].filter(
      (name) => !taken.includes(name),
    );
  }

  formulaFor(part: Part): string | undefined {
    const isInPart = ({ i, j }: Place): boolean => partOf(i, j) === part;
    const whole = this.formulaOn(isInPart);
    if (whole !== undefined) return whole;
    for (const { condition, holds } of edgesOf(part, this.family.indexBase)) {
      const inside = this.formulaOn((place) => isInPart(place) && !holds(place));
      const edge = inside && this.formulaOn((place) => isInPart(place) && holds(place));
      if (edge) return `if(${condition}, ${edge}, ${inside})`;
    }
    return undefined;
  }

  private formulaOn(includes: (place: Place) => boolean): string | undefined {
    const { symbols, counters } = this;
    const seen = this.observations.filter(({ at }) => includes({ i: at.i, j: at.j }));
    if (seen.every(({ value }) => value.coefficient.isZero))
      return this.isConfirmed("0", includes) ? "0" : undefined;
    const data = dataOf(seen, this.family.indexBase);
    const methods = [
      () => productFormula(data, symbols, counters),
      () => rationalFormula(data, symbols),
      () => recurrenceFormula(data, symbols, counters[0]),
    ];
    for (const method of methods) {
      symbols.work.renew();
      try {
        const text = method();
        if (text !== undefined && this.isConfirmed(text, includes)) return text;
      } catch (error) {
        if (!(error instanceof LastbitError) || error.code !== "too-large") throw error;
      }
    }
    return undefined;
  }

  /** The text itself is put to the oracle, at the orders that were fitted and at further ones. */
  private isConfirmed(text: string, includes: (place: Place) => boolean): boolean {
    const formula = parseFormula(text, ["i", "j", ...namesOf(this.family.params)]);
    const family = { ...this.family, bd: { lower: formula, pivot: formula, upper: formula } };
    return range(1, this.order + FURTHER_ORDERS + 1)
      .flatMap((n) => integerChoices(family, n))
      .every(
        (integers) =>
          wrongAtPoints(family, integers, placesOf(family, integers).filter(includes)) === undefined,
      );
  }
}

/** Proposes closed forms for the BD of a family, from its exact pivots and multipliers at small orders. */
export function guessBd(
  family: FamilyFormulas,
  { limitSeconds = FORMULA_SECONDS }: GuessOptions = {},
): Guess {
  const found: [Part, string][] = [];
  let order = 0;
  let task = "the exact BDs were found";
  const isWhole = withLimits({ seconds: limitSeconds }, () =>
    endsInTime(() => {
      const search = new Search(family);
      order = search.order;
      for (const part of PARTS) {
        task = `the search for bd.${part} was over`;
        const text = search.formulaFor(part);
        if (text !== undefined) found.push([part, text]);
      }
    }),
  );
  return {
    verdict: found.length === PARTS.length ? "conjecture" : "none",
    bd: Object.fromEntries(found),
    fittedOrders: range(1, order + 1),
    confirmedOrders: found.length > 0 ? range(order + 1, order + FURTHER_ORDERS + 1) : [],
    ...scopeOf(family),
    ...(!isWhole && { obstacle: `the time limit of ${limitSeconds} seconds ended the run before ${task}` }),
  };
}
