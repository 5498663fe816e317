import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { Rational } from "../../oracle/numbers/real.js";
import { constant, type Factored, RationalFunctions, raised, times } from "../algebra/factored.js";
import { polynomialText } from "../algebra/notation.js";
import type { RoundingBound } from "../checker/domain/rounding-bound.js";
import {
  type FamilyFormulas,
  type Integers,
  integerEnds,
  memberWith,
  requireBd,
  unknownsOf,
} from "../family/formulas.js";
import { furtherIntegers, landmarkOrders, landmarksOf, ORDERS_FOR_INTEGERS } from "../family/landmarks.js";
import { writtenBd } from "../family/matrix.js";
import { integerChoices, type Scope, scopeOf } from "../family/samples.js";
import { ASSUMED_EPSILONS, MAX_ASSUMED_EXPONENT } from "../formula/assumed-errors.js";
import { nodesIn } from "../formula/names.js";
import { attempt } from "../formula/time-limit.js";
import type { Position } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { Counting } from "./counting.js";

/** An operation that may lose relative accuracy. */
export interface Hazard extends Position {
  readonly text: string;
  readonly reason: string;
  /** The order and the integer parameters that show it, where the first few do not. */
  readonly integers?: Integers;
}

/**
 * What `bd` loses in doubles as it is written, to first order in ε, wherever it has a value and nothing
 * overflows or underflows.
 */
export interface Roundings extends Scope {
  readonly cancellationFree: boolean;
  readonly hazards: readonly Hazard[];
  /** A true `cancellationFree`, `epsilons` and `bound` hold at these orders, for `integers` and `reals`, and no further. */
  readonly orders?: readonly number[];
  /** The relative error, in ε, that they assume of each function in `bd`. */
  readonly assumedEpsilons?: Readonly<Record<string, number>>;
  /** They hold only where no exponent is larger in size than this. Absent if the bounds of the parameters see to that. */
  readonly maxExponent?: number;
  /** C(1), C(2), …: at order n every entry has a relative error of at most C(n)·ε. */
  readonly epsilons?: readonly number[];
  /** A polynomial in n that is at least C(n) at each of those orders. */
  readonly bound?: string;
  /**
   * A polynomial that is at least C(n) at every order and for all integer parameters, wherever arithmetic on
   * indices stays below 2⁵³ and every exponent within 2³¹.
   */
  readonly boundForAllOrders?: string;
}

const LEAST_ORDERS = 10;
const FURTHER_ORDERS = [16, 25];
const FURTHER_STEPS = 500_000;
const MAX_DEGREE = 3;

/** The polynomial of least degree through the last counts, if there is one, raised until it covers them all. */
function boundOf(counts: readonly number[]): string | undefined {
  const field = new RationalFunctions(new Work());
  const last = counts.length;
  const steps: number[] = [];
  let differences = counts.slice(-MAX_DEGREE - 3);
  while (differences.some((difference) => difference !== 0)) {
    if (steps.push(differences[differences.length - 1]) > MAX_DEGREE + 1) return undefined;
    differences = differences.slice(1).map((next, k) => next - differences[k]);
  }
  // Newton's backward form, Σ ∇ᵏ·C(n − last + k − 1, k), by Horner's rule.
  const at = (n: number): number =>
    steps.reduceRight((inner, step, k) => step + (inner * (n - last + k)) / (k + 1), 0);
  const excess = Math.round(Math.max(...counts.map((count, k) => count - at(k + 1))));
  const roundings = steps.reduceRight((inner, step, k) => {
    const factor = times(
      field.plus(field.variable("n"), constant(k - last)),
      constant(Rational.ratio(1n, BigInt(k + 1))),
    );
    return field.plus(constant(step + (k === 0 ? excess : 0)), times(inner, factor));
  }, constant(0));
  return epsilonsText(field, steps.length === 0 ? constant(excess) : roundings);
}

function boundText({ params }: FamilyFormulas, { coefficients, growsWithIntegers }: RoundingBound): string {
  const field = new RationalFunctions(new Work());
  const integers = params.filter(({ kind }) => growsWithIntegers && kind === "integer");
  const excess = field.total([
    field.minus(field.variable("n"), constant(1)),
    ...integers.map(({ name, bounds }) =>
      field.minus(field.variable(name), constant(integerEnds(bounds).low)),
    ),
  ]);
  return epsilonsText(
    field,
    field.total(coefficients.map((c, degree) => times(constant(c), raised(excess, degree)))),
  );
}

/** A polynomial count of roundings, in ε. */
function epsilonsText(field: RationalFunctions, total: Factored): string {
  const [above, below] = total.coefficient.scaled(-1).reduced().toIntegers();
  const terms = new Map(
    [...field.expanded(total.powers)].map(([monomial, coefficient]) => [monomial, coefficient * above]),
  );
  const text = above === 0n ? "0" : polynomialText(terms, field.names);
  return below === 1n ? text : `${terms.size > 1 ? `(${text})` : text}/${below}`;
}

/** The most roundings in an entry. */
function countAt(family: FamilyFormulas, integers: Integers, counting: Counting, work?: Work): number {
  const member = memberWith(family, integers, (parameter, count) =>
    unknownsOf(parameter, count, family.indexBase).map(({ range }) => ({ roundings: 0, range })),
  );
  return writtenBd(family, counting, member, work)
    .flat()
    .reduce((most, { roundings }) => Math.max(most, roundings), 0);
}

function hazardsOf({ hazards }: Counting): Hazard[] {
  return [...hazards]
    .map(([{ at, text }, reason]) => ({ ...at, text, reason }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}

/** Those of the first further order or integers that have any, and are not past the range of doubles. */
function furtherHazards(family: FamilyFormulas, lastOrder: number): Hazard[] {
  const landmarks = landmarksOf(family);
  const orders = [...landmarkOrders(landmarks), ...FURTHER_ORDERS].filter((n) => n > lastOrder);
  const series = [
    ...furtherIntegers(family, landmarks).map((choice) => ORDERS_FOR_INTEGERS.map((n) => ({ n, ...choice }))),
    orders.sort((a, b) => a - b).flatMap((n) => integerChoices(family, n)),
  ];
  for (const growing of series) {
    for (const integers of growing) {
      const counting = new Counting();
      const count = attempt(() => countAt(family, integers, counting, new Work(FURTHER_STEPS)));
      if (count instanceof LastbitError || counting.outOfRange) break;
      if (counting.hazards.size > 0) return hazardsOf(counting).map((hazard) => ({ ...hazard, integers }));
    }
  }
  return [];
}

/**
 * Whether `bd` is free of inaccurate cancellation as it is written, and if so its error, at each order up to one.
 * With a bound for all orders, there is no need to look further.
 */
export function roundingsOf(
  family: FamilyFormulas,
  maxOrder: number,
  forAllOrders?: RoundingBound,
): Roundings {
  const counting = new Counting();
  const orders = range(1, Math.max(maxOrder, LEAST_ORDERS) + 1);
  const counts: number[] = [];
  let hazards: Hazard[] = [];
  for (const n of orders) {
    const count = attempt(() =>
      Math.max(...integerChoices(family, n).map((each) => countAt(family, each, counting))),
    );
    if (count instanceof LastbitError) {
      const { at } = requireBd(family).pivot;
      const reason = `cannot be followed at order ${n}: ${count.message}`;
      if (counting.hazards.size === 0) hazards = [{ ...at, text: "bd", reason }];
      break;
    }
    // From the order at which a constant overflows, doubles have no answer to bound.
    if (counting.outOfRange) {
      const { at, text } = counting.outOfRange;
      if (n === 1) hazards = [{ ...at, text, reason: "is outside the range of doubles" }];
      break;
    }
    counts.push(count);
  }
  hazards.push(...hazardsOf(counting));
  if (hazards.length === 0 && !forAllOrders) hazards = furtherHazards(family, counts.length);
  if (hazards.length > 0) return { cancellationFree: false, hazards };
  const used = Object.values(requireBd(family))
    .flatMap(nodesIn)
    .map((node) => (node.kind === "operation" ? node.operator : node.kind === "call" && node.name));
  return {
    cancellationFree: true,
    hazards,
    orders: orders.slice(0, counts.length),
    ...scopeOf(family),
    assumedEpsilons: Object.fromEntries(
      Object.entries(ASSUMED_EPSILONS).filter(([name]) => used.some((each) => each === name)),
    ),
    ...(counting.hasFreeExponent && { maxExponent: MAX_ASSUMED_EXPONENT }),
    epsilons: counts.map((count) => count / 2),
    bound: boundOf(counts),
    ...(forAllOrders && { boundForAllOrders: boundText(family, forAllOrders) }),
  };
}
