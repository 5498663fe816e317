import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { Symbols } from "../algebra/symbols.js";
import { type FamilyFormulas, freeNames, type Part, partOf } from "../family/formulas.js";
import { Work } from "../formula/work.js";
import type { Place } from "../prove/at-points.js";
import { rationalFormula, recurrenceFormula } from "./interpolation.js";
import { dataOf, type Observation, observe } from "./observations.js";
import { productFormula } from "./products.js";
import { holdsAt } from "./trials.js";

export const FURTHER_ORDERS = 3;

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

/** Fits closed forms to the exact pivots and multipliers of small orders. */
export class Fitting {
  readonly order: number;
  private readonly family: FamilyFormulas;
  private readonly symbols: Symbols;
  private readonly observations: readonly Observation[];
  private readonly counters: readonly string[];

  constructor(family: FamilyFormulas, steps: number) {
    this.family = family;
    this.symbols = new Symbols(new Work(steps));
    const { observations, order } = observe(family, this.symbols);
    this.symbols.work.renew();
    this.observations = observations.map((seen) => ({ ...seen, value: this.symbols.refined(seen.value) }));
    this.order = order;
    this.counters = freeNames(family, "k", "m");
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

  /** At the orders that were fitted, and at further ones. */
  private isConfirmed(text: string, includes: (place: Place) => boolean): boolean {
    return holdsAt(this.family, text, range(1, this.order + FURTHER_ORDERS + 1), includes);
  }
}
