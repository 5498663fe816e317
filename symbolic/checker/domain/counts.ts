import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { constant, times } from "../../algebra/factored.js";
import { degreeOf, type Monomial } from "../../algebra/polynomial.js";
import { ASSUMED_EPSILONS } from "../../formula/assumed-errors.js";
import { safeInteger } from "../../formula/integers.js";
import type { Formula } from "../../formula/tree.js";
import { type Reader, type Scope, withIndex } from "../reader.js";
import { refuse } from "../refusal.js";
import { add, subtract } from "../terms/affine.js";
import { isWholeValued, shifted } from "../terms/powers.js";
import type { Term } from "../terms/terms.js";

/** A polynomial in the variables of a region, multiplied out. */
export type Count = ReadonlyMap<Monomial, Rational>;

/** In doubles a value is the true one times so many factors 1 + δ, with |δ| ≤ ε/2. An index is an exact integer. */
interface Counted {
  readonly count: Count;
  readonly isIndex?: boolean;
}

const NONE: Count = new Map();
const INDEX: Counted = { count: NONE, isIndex: true };
/** A polynomial in the indices within these limits is exact at any order that fits in memory. */
const MAX_INDEX_DEGREE = 3;
const MAX_INDEX_COEFFICIENT = 2 ** 13;

const fixed = (count: number): Count => (count === 0 ? NONE : new Map([["", Rational.of(count)]]));
const roundingsIn = (name: keyof typeof ASSUMED_EPSILONS): Count => fixed(2 * ASSUMED_EPSILONS[name]);
const isExact = ({ count }: Counted): boolean => count.size === 0;

function merged(counts: readonly Count[], merge: (a: Rational, b: Rational) => Rational): Count {
  const result = new Map<Monomial, Rational>();
  for (const count of counts)
    for (const [monomial, c] of count) result.set(monomial, merge(result.get(monomial) ?? Rational.ZERO, c));
  return new Map([...result].filter(([, c]) => !c.isZero));
}

const total = (...counts: readonly Count[]): Counted => ({ count: merged(counts, (a, b) => a.plus(b)) });

/** At least each of them, and with no negative coefficient, as no variable is negative. */
const most = (counts: readonly Count[]): Count => merged(counts, (a, b) => (a.compare(b) < 0 ? b : a));

/** Counts roundings throughout a region, as polynomials in its variables. It refuses whatever may cancel. */
export class Counts {
  private readonly reader: Reader;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  of(node: Formula, scope: Scope): Counted {
    const [first] = node.operands;
    switch (node.kind) {
      case "number":
        return safeInteger(node.value) === undefined ? { count: fixed(isDouble(node.value) ? 0 : 1) } : INDEX;
      case "name":
        return { count: NONE, isIndex: scope.own.has(node.name) || scope.shared.has(node.name) };
      case "element":
        this.requireIndices(node.operands, scope);
        return { count: NONE };
      case "negation":
        return this.of(first, scope);
      case "operation":
        return this.operation(node, scope);
      case "call":
        return this.call(node, scope);
      case "sum":
      case "product":
        this.requireIndices(node.operands.slice(1), scope);
        return this.loop(node, scope);
      case "if":
        this.requireIndices(node.operands.slice(0, 2), scope);
        return this.of(this.reader.branchOf(node, scope), scope);
      case "use":
        this.requireIndices(node.operands, scope);
        return this.of(node.definition.body(), this.reader.scopeOfCall(node, scope));
      default:
        return refuse(`${node.text} has no count`);
    }
  }

  private requireIndices(nodes: readonly Formula[], scope: Scope): void {
    if (!nodes.every((node) => this.of(node, scope).isIndex)) refuse("an index may be rounded");
  }

  /** A count, changed as a term. */
  private changed(count: Count, change: (x: Term) => Term): Count {
    const { terms } = this.reader;
    const summands = [...count].map(([monomial, c]) => times(constant(c), terms.fromMonomial(monomial)));
    return terms.coefficientsOf(change(terms.total(summands)));
  }

  private signOf(node: Formula, scope: Scope): number {
    return this.reader.signs.of(this.reader.term(node, scope)).sign;
  }

  private isShortIndex(node: Formula, scope: Scope): boolean {
    const { terms } = this.reader;
    const x = this.reader.term(node, scope);
    const isShort = ([monomial, c]: [Monomial, Rational]): boolean =>
      degreeOf(monomial) <= MAX_INDEX_DEGREE && c.abs().compare(MAX_INDEX_COEFFICIENT) <= 0;
    return [...terms.coefficientsOf(x)].every(isShort) && isWholeValued(terms, x);
  }

  /** Whether an exact operand is a constant ±2ᵉ, by which doubles multiply without error. */
  private isScale(node: Formula, x: Counted, scope: Scope): boolean {
    if (!isExact(x)) return false;
    const { coefficient, powers } = this.reader.term(node, scope);
    const { numerator, denominator } = coefficient.abs().reduced();
    return powers.size === 0 && numerator === 1n && denominator === 1n;
  }

  private operation(node: Formula & { kind: "operation" }, scope: Scope): Counted {
    const [left, right] = node.operands;
    const [x, y] = [this.of(left, scope), this.of(right, scope)];
    if (x.isIndex && y.isIndex && this.isShortIndex(node, scope)) return INDEX;
    const areExact = isExact(x) && isExact(y);
    switch (node.operator) {
      case "+":
      case "-": {
        const side = node.operator === "+" ? 1 : -1;
        if (!areExact && !(side * this.signOf(left, scope) * this.signOf(right, scope) >= 0))
          refuse(`${node.text} may cancel`);
        return total(most([x.count, y.count]), fixed(1));
      }
      case "*":
      case "/": {
        const isFree =
          this.isScale(right, y, scope) || (node.operator === "*" && this.isScale(left, x, scope));
        return total(x.count, y.count, fixed(isFree ? 0 : 1));
      }
      case "^": {
        if (areExact) return { count: roundingsIn("^") };
        const sign = y.isIndex ? this.signOf(right, scope) : Number.NaN;
        if (Number.isNaN(sign)) refuse(`${node.text} magnifies an error`);
        const size = times(constant(sign), this.reader.term(right, scope));
        return total(
          this.changed(x.count, (count) => times(size, count)),
          roundingsIn("^"),
        );
      }
    }
  }

  private call(node: Formula & { kind: "call" }, scope: Scope): Counted {
    const { name, operands } = node;
    if (name === "sqrt") return total(this.of(operands[0], scope).count, roundingsIn(name));
    if (name === "exp" || name === "expm1" || name === "sinh" || name === "cosh" || name === "gamma")
      return isExact(this.of(operands[0], scope))
        ? { count: roundingsIn(name) }
        : refuse(`${node.text} magnifies an error`);
    this.requireIndices(operands, scope);
    if (name === "factorial" || name === "binomial") return { count: fixed(1) };
    return name === "min" || name === "max" || name === "abs" ? INDEX : refuse(`${name} has no count`);
  }

  /** A product adds up the counts of its terms, and a sum of like signs has the worst. Each step adds one more. */
  private loop(node: Formula & { kind: "sum" | "product" }, scope: Scope): Counted {
    const { region, terms, loops } = this.reader;
    const [body, ...ends] = node.operands;
    const [first, last] = ends.map((end) => this.reader.index(end, scope));
    if (!region.holds(subtract(last, first))) return INDEX;
    const pieces = region.pieces(first, last, (k, counter) => {
      const inner = withIndex(scope, node.counter, k);
      const { count } = this.of(body, inner);
      if (node.kind === "product")
        return { sign: 1, count: counter ? this.changed(count, (x) => loops.sum(x, counter)) : count };
      const worst = counter
        ? this.changed(most([count]), (x) => shifted(terms, x, counter.variable, add(counter.length, -1)))
        : count;
      return { sign: this.signOf(body, inner), count: worst };
    });
    if (![1, -1].some((side) => pieces.every(({ sign }) => sign * side >= 0)))
      refuse(`${node.text} may cancel`);
    const counts = pieces.map(({ count }) => count);
    const steps = terms.coefficientsOf(terms.fromAffine(subtract(last, first)));
    return total(...(node.kind === "sum" ? [most(counts)] : counts), steps);
  }
}

function isDouble(x: Rational): boolean {
  const double = toDouble(x);
  return Number.isFinite(double) && x.equals(Rational.of(double));
}
