import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireOrder } from "../../oracle/limits.js";
import type { Factored } from "../algebra/factored.js";
import { Symbols } from "../algebra/symbols.js";
import { type FamilyFormulas, type Integers, type Part, partOf, requireBd } from "../family/formulas.js";
import { genericBd, genericMember } from "../family/generic.js";
import { writtenEntry } from "../family/matrix.js";
import { integerChoices, integerValues } from "../family/samples.js";
import type { Position } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { type Place, placesOf, type Witness, wrongAtPoints } from "./at-points.js";
import { type Roundings, roundingsOf } from "./roundings.js";

export interface ProveOptions {
  /** Prove each order up to this one. Default 5. */
  readonly maxOrder?: number;
  /** Test the further orders up to this one at random points. Default: five more. */
  readonly testOrder?: number;
}

export interface WrongEntry extends Place, Position {
  readonly n: number;
  readonly part: Part;
  /** The entry in the parameters, and what the formula gives. Each is left out where it cannot be had. */
  readonly right?: string;
  readonly written?: string;
  readonly witness?: Witness;
}

export interface Proof {
  readonly verdict: "proved" | "refuted" | "undecided";
  /** Orders at which `bd` is the Neville BD as rational functions of the real parameters. */
  readonly provedOrders: readonly number[];
  /** Orders at which it agrees at random exact points, which proves nothing. */
  readonly testedOrders: readonly number[];
  /** Both hold for these values of the integer parameters only. */
  readonly integers?: Readonly<Record<string, readonly number[]>>;
  /** Why the proof stopped short of `maxOrder`. */
  readonly obstacle?: string;
  readonly wrong?: WrongEntry;
  readonly roundings?: Roundings;
}

/** Several seconds, for one order. */
const STEPS = 40_000_000;

/** Runs symbolic work, which may meet a limit or a branch that it cannot decide. */
function attempt<T>(work: (symbols: Symbols) => T): T | LastbitError {
  try {
    return work(new Symbols(new Work(STEPS)));
  } catch (error) {
    if (error instanceof LastbitError) return error;
    throw error;
  }
}

function firstDifference(family: FamilyFormulas, integers: Integers, symbols: Symbols): Place | undefined {
  const member = genericMember(family, integers, symbols);
  const written = writtenEntry(family, symbols, member, symbols.work);
  const places = placesOf(family, integers);
  // The formula goes first, so that its factors are at hand when the minors are split.
  const values = places.map(({ i, j }) => written(i, j));
  const truth = genericBd(family, member, symbols);
  const base = family.indexBase;
  return places.find(
    ({ i, j }, k) => !symbols.minus(truth[i - base][j - base], values[k]).coefficient.isZero,
  );
}

function described(
  family: FamilyFormulas,
  integers: Integers,
  found: Place & { witness?: Witness },
): WrongEntry {
  const { i, j, witness } = found;
  const textOf = (value: (symbols: Symbols) => Factored): string | undefined => {
    const text = attempt((symbols) => symbols.text(value(symbols)));
    return typeof text === "string" ? text : undefined;
  };
  const member = (symbols: Symbols) => genericMember(family, integers, symbols);
  const right = textOf(
    (symbols) => genericBd(family, member(symbols), symbols)[i - family.indexBase][j - family.indexBase],
  );
  const written = textOf((symbols) => writtenEntry(family, symbols, member(symbols), symbols.work)(i, j));
  return {
    n: integers.n,
    i,
    j,
    part: partOf(i, j),
    ...requireBd(family)[partOf(i, j)].at,
    right,
    written,
    witness,
  };
}

/** Why one order is not proved: a wrong entry, or an obstacle. */
function objection(family: FamilyFormulas, integers: Integers): WrongEntry | string | undefined {
  const outcome = attempt((symbols) => ({
    place: firstDifference(family, integers, symbols),
    hasOpaque: symbols.hasOpaque,
  }));
  if (outcome instanceof LastbitError) return outcome.message;
  const { place, hasOpaque } = outcome;
  if (place === undefined) return undefined;
  if (!hasOpaque) return described(family, integers, place);
  return `entry (${place.i}, ${place.j}) can be right only by an identity between roots or elementary functions`;
}

/** Decides whether a family's `bd` is its Neville BD, order by order. */
export function proveBd(family: FamilyFormulas, options: ProveOptions = {}): Proof {
  requireBd(family);
  const { maxOrder = 5, testOrder = maxOrder + 5 } = options;
  for (const [name, order] of Object.entries({ maxOrder, testOrder })) {
    if (!Number.isInteger(order) || order < 1)
      throw new LastbitError("invalid-input", `${name} must be an integer of at least 1, but is ${order}`);
    requireOrder(order);
  }
  const counted = family.params.filter(({ kind }) => kind === "integer");
  const scope = {
    provedOrders: [] as number[],
    testedOrders: [] as number[],
    ...(counted.length > 0 && {
      integers: Object.fromEntries(counted.map(({ name, bounds }) => [name, integerValues(bounds)])),
    }),
  };
  let obstacle: string | undefined;
  for (const n of range(1, Math.max(maxOrder, testOrder) + 1)) {
    for (const integers of integerChoices(family, n)) {
      // The points also show that no pivot is a zero in disguise, such as sin² + cos² − 1.
      const wrong = wrongAtPoints(family, integers);
      if (wrong) return { verdict: "refuted", ...scope, wrong: described(family, integers, wrong) };
      const against = n <= maxOrder && obstacle === undefined ? objection(family, integers) : undefined;
      if (typeof against === "object") return { verdict: "refuted", ...scope, wrong: against };
      if (against !== undefined) obstacle = `at order ${n}, ${against}`;
    }
    (n <= maxOrder && obstacle === undefined ? scope.provedOrders : scope.testedOrders).push(n);
  }
  const roundings = roundingsOf(family, Math.max(maxOrder, testOrder));
  return obstacle === undefined
    ? { verdict: "proved", ...scope, roundings }
    : { verdict: "undecided", ...scope, obstacle, roundings };
}
