import { range } from "../../core/lists.js";
import { Rational } from "../../oracle/numbers/real.js";
import { constant, RationalFunctions, times } from "../algebra/factored.js";
import { polynomialText } from "../algebra/notation.js";
import { type FamilyFormulas, memberWith, unknownsOf } from "../family/formulas.js";
import { writtenBd } from "../family/matrix.js";
import { integerChoices } from "../family/samples.js";
import type { Position } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { Counting } from "./counting.js";

/** An operation that may lose relative accuracy. */
export interface Hazard extends Position {
  readonly text: string;
  readonly reason: string;
}

/** What `bd` loses in doubles as it is written, to first order in ε and while nothing overflows or underflows. */
export interface Roundings {
  readonly cancellationFree: boolean;
  readonly hazards: readonly Hazard[];
  /** C(1), C(2), …: at order n every entry has a relative error of at most C(n)·ε. */
  readonly epsilons?: readonly number[];
  /** A polynomial in n that is at least C(n) at each of those orders. */
  readonly bound?: string;
}

const LEAST_ORDERS = 10;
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
  const total = steps.length === 0 ? constant(excess) : roundings;
  const [above, below] = total.coefficient.scaled(-1).reduced().toIntegers();
  const terms = new Map(
    [...field.expanded(total.powers)].map(([monomial, coefficient]) => [monomial, coefficient * above]),
  );
  const text = above === 0n ? "0" : polynomialText(terms, field.names);
  return below === 1n ? text : `${terms.size > 1 ? `(${text})` : text}/${below}`;
}

/** Whether `bd` is free of inaccurate cancellation as it is written, and if so its error, at each order up to one. */
export function roundingsOf(family: FamilyFormulas, maxOrder: number): Roundings {
  const counting = new Counting();
  const counts = range(1, Math.max(maxOrder, LEAST_ORDERS) + 1).map((n) =>
    integerChoices(family, n)
      .map((integers) =>
        memberWith(family, integers, (parameter, count) =>
          unknownsOf(parameter, count, family.indexBase).map((unknown) => ({
            roundings: 0,
            range: unknown.range,
          })),
        ),
      )
      .flatMap((member) => writtenBd(family, counting, member).flat())
      .reduce((most, { roundings }) => Math.max(most, roundings), 0),
  );
  const hazards = [...counting.hazards].map(([{ at, text }, reason]) => ({ ...at, text, reason }));
  hazards.sort((a, b) => a.line - b.line || a.column - b.column);
  if (hazards.length > 0) return { cancellationFree: false, hazards };
  return {
    cancellationFree: true,
    hazards,
    epsilons: counts.map((count) => count / 2),
    bound: boundOf(counts),
  };
}
