import { range } from "../../core/lists.js";
import { FORMULA_SECONDS, withLimits } from "../../oracle/limits.js";
import { type FamilyFormulas, PARTS, type Part, SIGNS, type Signs } from "../family/formulas.js";
import { type Scope, scopeOf } from "../family/samples.js";
import { attempt, endsInTime } from "../formula/time-limit.js";
import { derive, isWhole, partHoldsAt } from "./derived/choice.js";
import { type GuessedFactor, guessFactors } from "./factors.js";
import { Fitting, FURTHER_ORDERS } from "./fitting.js";
import { acceptedCertificate, seemsNonnegative, withBd } from "./trials.js";

export interface GuessOptions {
  /** The time for the whole search. Default 60. */
  readonly limitSeconds?: number;
}

/** `integers` and `reals` are the parameters for which it was fitted, and from which the points were drawn. */
export interface Guess extends Scope {
  /** Whether a whole `bd`, or `factors`, was found. Only `allOrders` says that it is proved. */
  readonly verdict: "conjecture" | "none";
  /** Whether the checker accepted it, for every order and all integer parameters. */
  readonly allOrders: boolean;
  /** The formula for each part that has one. */
  readonly bd: Readonly<Partial<Record<Part, string>>>;
  /** In place of `bd`, which is then empty. */
  readonly factors?: readonly GuessedFactor[];
  /** Changes of sign that the family does not state, and which the guess is about. */
  readonly signs?: Signs;
  /** The orders whose exact BDs were fitted. There are none if all was derived. */
  readonly fittedOrders: readonly number[];
  /** The further orders, at which each formula holds at random exact points. A proof needs none. */
  readonly confirmedOrders: readonly number[];
  /** Why the search did not run to its end. */
  readonly obstacle?: string;
}

/** A few seconds: for the exact BDs, and again for each fit. */
const FITTING_STEPS = 15_000_000;
/** Where factors are in hand, a single BD is worth only a brief search. */
const BRIEF_STEPS = 1_000_000;
const CONFIRMED_ORDER = 11;

/** Only where A is seen to need them. */
function signsFor(family: FamilyFormulas): Signs | undefined {
  if (family.signs || seemsNonnegative(family)) return undefined;
  return SIGNS.find((signs) => seemsNonnegative({ ...family, signs }));
}

/** One run. What it has found is in its fields at every moment, as the time may end at any. */
class Search {
  bd: Partial<Record<Part, string>> = {};
  factors?: GuessedFactor[];
  signs?: Signs;
  isProved = false;
  fittedOrder = 0;
  confirmedOrder = 0;
  task = "the derivation was over";

  run(stated: FamilyFormulas): void {
    this.signs = signsFor(stated);
    const family = { ...stated, signs: stated.signs ?? this.signs };
    const { bd, certificate } = derive(family);
    if (certificate) {
      this.bd = bd;
      this.isProved = true;
      return;
    }
    this.confirm(family, bd);
    if (isWhole(this.bd)) return;
    this.factors = guessFactors(family);
    // What stops the fit must not cost the factors.
    if (this.factors) attempt(() => this.fit(family));
    else this.fit(family);
    this.task = "the proof was over";
    this.isProved = isWhole(this.bd) && acceptedCertificate(withBd(family, this.bd)) !== undefined;
  }

  private confirm(family: FamilyFormulas, derived: Guess["bd"]): void {
    this.confirmedOrder = CONFIRMED_ORDER;
    for (const part of PARTS) {
      const text = derived[part];
      if (text !== undefined && partHoldsAt(family, part, text, range(1, CONFIRMED_ORDER + 1)))
        this.bd[part] = text;
    }
  }

  /** The parts that are still missing. */
  private fit(family: FamilyFormulas): void {
    this.task = "the exact BDs were found";
    const fitting = new Fitting(family, this.factors ? BRIEF_STEPS : FITTING_STEPS);
    this.fittedOrder = fitting.order;
    const confirmed = fitting.order + FURTHER_ORDERS;
    const further = range(CONFIRMED_ORDER + 1, confirmed + 1);
    this.bd = Object.fromEntries(
      Object.entries(this.bd).filter(([part, text]) => partHoldsAt(family, part as Part, text, further)),
    );
    this.confirmedOrder = confirmed;
    for (const part of PARTS) {
      this.task = `the search for bd.${part} was over`;
      const text = this.bd[part] ?? fitting.formulaFor(part);
      if (text !== undefined) this.bd[part] = text;
      else if (this.factors) return;
    }
  }
}

/** Proposes closed forms for the BD of a family: derived where a route of the checker fits, and else fitted. */
export function guessBd(
  family: FamilyFormulas,
  { limitSeconds = FORMULA_SECONDS }: GuessOptions = {},
): Guess {
  const search = new Search();
  const hasEnded = withLimits({ seconds: limitSeconds }, () => endsInTime(() => search.run(family)));
  const { bd, factors, signs, fittedOrder, confirmedOrder, task } = search;
  const scope = { ...(signs && { signs }), ...scopeOf(family) };
  if (factors && !isWhole(bd))
    return {
      verdict: "conjecture",
      allOrders: true,
      bd: {},
      factors,
      fittedOrders: [],
      confirmedOrders: [],
      ...scope,
    };
  const found = PARTS.filter((part) => bd[part] !== undefined);
  return {
    verdict: isWhole(bd) ? "conjecture" : "none",
    allOrders: search.isProved,
    bd: Object.fromEntries(found.map((part) => [part, bd[part]])),
    fittedOrders: range(1, fittedOrder + 1),
    confirmedOrders: found.length > 0 ? range(fittedOrder + 1, confirmedOrder + 1) : [],
    ...scope,
    ...(!hasEnded && { obstacle: `the time limit of ${limitSeconds} seconds ended the run before ${task}` }),
  };
}
