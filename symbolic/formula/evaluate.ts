import { LastbitError } from "../../core/error.js";
import { binomial, factorial } from "../../oracle/numbers/combinatorics.js";
import { Rational } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "./arithmetic.js";
import { type Bindings, bound, elementOf, mapBindings, withScalar } from "./bindings.js";
import { floor, ON_INTEGERS, safeInteger, Whole } from "./integers.js";
import { hasReals } from "./names.js";
import { type Series, Taylor } from "./taylor.js";
import {
  type Definition,
  type Formula,
  FormulaError,
  type FunctionName,
  HOLDS,
  type Operator,
} from "./tree.js";
import { stepsForBits, Work } from "./work.js";

/** The value of a formula in any arithmetic, with every operation done as it is written. */
export function evaluate<T>(
  formula: Formula,
  arithmetic: Arithmetic<T>,
  bindings: Bindings<T>,
  work = new Work(),
): T {
  return new Evaluator(arithmetic, bindings, work).at(formula);
}

const METHODS = { "+": "plus", "-": "minus", "*": "times", "/": "over", "^": "power" } as const;

/** The integers that have names, and the real arguments of the defined function in hand. */
interface Scope<T> {
  readonly integers: Map<string, number>;
  readonly reals: ReadonlyMap<string, T>;
}

/** Evaluates many formulas, or one at many indices, and remembers the values of defined functions. */
export class Evaluator<T> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly bindings: Bindings<T>;
  private readonly work: Work;
  private readonly remembered = new Map<string, T | Whole>();
  /** A number for each real argument, so that a call with it can be remembered. */
  private readonly serials = new Map<T, number>();
  private scope: Scope<T> = { integers: new Map(), reals: new Map() };

  constructor(arithmetic: Arithmetic<T>, bindings: Bindings<T>, work: Work) {
    this.arithmetic = arithmetic;
    this.bindings = bindings;
    this.work = work;
  }

  at(formula: Formula, indices: Readonly<Record<string, number>> = {}): T {
    return this.lifted(this.valueAt(formula, this.scopeWith(indices)), formula);
  }

  private valueAt(formula: Formula, scope: Scope<T>): T | Whole {
    const outer = this.scope;
    this.scope = scope;
    const value = this.value(formula);
    this.scope = outer;
    return value;
  }

  private scopeWith(indices: Readonly<Record<string, number>>, reals = new Map<string, T>()): Scope<T> {
    return { integers: new Map(Object.entries({ ...this.bindings.integers, ...indices })), reals };
  }

  private lifted(value: T | Whole, node: Formula): T {
    return value instanceof Whole ? this.arithmetic.integer(value.value, node) : value;
  }

  private value(node: Formula): T | Whole {
    try {
      this.work.enter();
      return this.computed(node);
    } catch (error) {
      if (!(error instanceof LastbitError) || error instanceof FormulaError) throw error;
      const where = [...this.scope.integers].map(([name, value]) => `${name} = ${value}`).join(", ");
      const message = where ? `${error.message} (at ${where})` : error.message;
      throw new FormulaError(error.code, node.at, message, { cause: error });
    } finally {
      this.work.leave();
    }
  }

  private computed(node: Formula): T | Whole {
    const [first, second] = node.operands;
    switch (node.kind) {
      case "number":
        return this.constant(node.value, node);
      case "pi":
        return this.arithmetic.pi(node);
      case "infinity":
        throw new LastbitError("invalid-input", `${node.text} is no number`);
      case "name": {
        const integer = this.scope.integers.get(node.name);
        if (integer !== undefined) return new Whole(integer);
        return this.scope.reals.get(node.name) ?? bound(this.bindings.scalars, node.name);
      }
      case "element":
        return elementOf(this.bindings, node.name, this.integer(first, "an index"));
      case "negation": {
        const x = this.value(first);
        return x instanceof Whole ? new Whole(-x.value) : this.arithmetic.negate(x, node);
      }
      case "operation":
        return this.operate(node.operator, this.value(first), this.value(second), node);
      case "call":
        return this.call(node.name, node);
      case "sum":
      case "product":
        return this.loop(node.kind === "sum" ? "+" : "*", node.counter, node);
      case "if": {
        const sign = this.compare(this.value(first), this.value(second), node);
        if (!Number.isNaN(sign) || !this.arithmetic.either)
          return this.value(node.operands[HOLDS[node.relation](sign) ? 2 : 3]);
        const [x, y] = node.operands.slice(2).map((branch) => this.lifted(this.value(branch), node));
        return this.arithmetic.either(x, y);
      }
      case "use":
        return this.use(node.definition, node);
      case "derivative":
        return this.derivative(node.variable, node.order, node);
    }
  }

  private constant(value: Rational, node: Formula): T | Whole {
    const integer = safeInteger(value);
    return integer === undefined ? this.charged(this.arithmetic.rational(value, node)) : new Whole(integer);
  }

  private charged(x: T): T {
    if (this.arithmetic.cost) this.work.spend(this.arithmetic.cost(x));
    return x;
  }

  private asInteger(x: T | Whole): number | undefined {
    if (x instanceof Whole) return x.value;
    const rational = this.arithmetic.asRational(x);
    return rational && safeInteger(rational);
  }

  private integer(node: Formula, role: string): number {
    const integer = this.asInteger(this.value(node));
    if (integer !== undefined) return integer;
    throw new LastbitError("invalid-input", `${role} must be an integer below 2^53, and ${node.text} is not`);
  }

  private operate(operator: Operator, x: T | Whole, y: T | Whole, node: Formula): T | Whole {
    if (x instanceof Whole && y instanceof Whole) {
      const result = ON_INTEGERS[operator](x.value, y.value);
      if (Number.isSafeInteger(result)) return new Whole(result);
    }
    const left = this.lifted(x, node);
    if (operator === "^" && y instanceof Whole)
      return this.charged(this.arithmetic.integerPower(left, y.value, node));
    return this.charged(this.arithmetic[METHODS[operator]](left, this.lifted(y, node), node));
  }

  private compare(x: T | Whole, y: T | Whole, node: Formula): number {
    if (x instanceof Whole && y instanceof Whole) return x.value - y.value;
    return this.arithmetic.compare(this.lifted(x, node), this.lifted(y, node), node);
  }

  /** From the first value of the counter to the last, and from the first term: 1·x costs no operation. */
  private loop(operator: "+" | "*", counter: string, node: Formula): T | Whole {
    const [term, ...bounds] = node.operands;
    const [first, last] = bounds.map((bound) => this.integer(bound, "a bound"));
    this.work.expect(last - first);
    let total: T | Whole = new Whole(operator === "+" ? 0 : 1);
    for (let k = first; k <= last; k++) {
      this.scope.integers.set(counter, k);
      total = k === first ? this.value(term) : this.operate(operator, total, this.value(term), node);
    }
    this.scope.integers.delete(counter);
    return total;
  }

  private call(name: FunctionName, node: Formula): T | Whole {
    const [first, second] = node.operands;
    if (name === "factorial") {
      const count = this.integer(first, "the argument of factorial");
      if (count > 1) this.work.spend(stepsForBits(count * Math.log2(count)));
      return this.constant(Rational.of(factorial(count)), node);
    }
    const x = this.value(first);
    switch (name) {
      case "binomial": {
        const y = this.value(second);
        const k = this.asInteger(y);
        return k === undefined ? this.realBinomial(x, y, node) : this.binomial(x, k, node);
      }
      case "min":
      case "max": {
        const y = this.value(second);
        const chosen = this.compare(x, y, node) <= 0 === (name === "min") ? x : y;
        // `binomial` tells a `Whole` from an equal real, so the kind must not depend on which operand wins a tie.
        return x instanceof Whole && y instanceof Whole ? chosen : this.lifted(chosen, node);
      }
      case "floor": {
        if (x instanceof Whole) return x;
        const rational = this.arithmetic.asRational(x);
        if (rational) return this.constant(floor(rational), node);
        throw new LastbitError(
          "invalid-input",
          `floor needs a rational number, and ${first.text} is not one`,
        );
      }
      default:
        if (name === "abs" && x instanceof Whole) return new Whole(Math.abs(x.value));
        return this.charged(this.arithmetic.elementary(name, this.lifted(x, node), node));
    }
  }

  /** 0 outside the triangle for an index above. For a parameter it is the polynomial ∏ (x − m)/(m + 1). */
  private binomial(x: T | Whole, k: number, node: Formula): T | Whole {
    if (x instanceof Whole) {
      const factors = Math.min(k, x.value - k);
      if (factors > 0) this.work.spend(stepsForBits(factors * Math.log2(x.value)));
      return this.constant(Rational.of(binomial(x.value, k)), node);
    }
    this.work.spend(Math.max(k, 0));
    let total: T | Whole = k < 0 ? new Whole(0) : k === 0 ? new Whole(1) : x;
    for (let m = 1; m < k; m++) {
      const factor = this.operate("/", this.operate("-", x, new Whole(m), node), new Whole(m + 1), node);
      total = this.operate("*", total, factor, node);
    }
    return total;
  }

  /** Γ(x + 1)/(Γ(y + 1)·Γ(x − y + 1)), which is 0 at the poles of the last. */
  private realBinomial(x: T | Whole, y: T | Whole, node: Formula): T | Whole {
    const rest = this.operate("-", x, y, node);
    if ((this.asInteger(rest) ?? 0) < 0) return new Whole(0);
    const [above, ...below] = [x, y, rest].map((z) => {
      const next = this.lifted(this.operate("+", z, new Whole(1), node), node);
      return this.charged(this.arithmetic.elementary("gamma", next, node));
    });
    return below.reduce<T | Whole>((quotient, divisor) => this.operate("/", quotient, divisor, node), above);
  }

  private isReal(name: string): boolean {
    return (
      this.scope.reals.has(name) ||
      (!this.scope.integers.has(name) && Object.hasOwn(this.bindings.scalars ?? {}, name))
    );
  }

  /** An argument that a real parameter enters stays real even where it is whole, as `binomial` tells the two apart. */
  private callOf({ name, indices }: Definition, node: Formula): { key: string; scope: Scope<T> } {
    const integers: Record<string, number> = {};
    const reals = new Map<string, T>();
    let key = name;
    for (const [k, operand] of node.operands.entries()) {
      const x = this.value(operand);
      const integer =
        x instanceof Whole || !hasReals(operand, (own) => this.isReal(own)) ? this.asInteger(x) : undefined;
      if (integer === undefined) {
        const real = this.lifted(x, operand);
        reals.set(indices[k], real);
        if (!this.serials.has(real)) this.serials.set(real, this.serials.size);
        key += ` #${this.serials.get(real)}`;
      } else {
        integers[indices[k]] = integer;
        key += ` ${integer}`;
      }
    }
    return { key, scope: this.scopeWith(integers, reals) };
  }

  private use(definition: Definition, node: Formula): T | Whole {
    const { key, scope } = this.callOf(definition, node);
    const value = this.remembered.get(key) ?? this.valueAt(definition.body(), scope);
    this.remembered.set(key, value);
    return value;
  }

  private derivative(variable: string, order: number, node: Formula): T {
    const { arithmetic, bindings } = this;
    const series = new Taylor(arithmetic, order);
    const point = this.lifted(this.value({ ...node, kind: "name", name: variable }), node);
    const integers = Object.fromEntries(this.scope.integers);
    const lifted = withScalar(
      mapBindings({ ...bindings, integers }, (x): Series<T> => [x]),
      variable,
      series.variable(point, node),
    );
    return series.derivative(evaluate(node.operands[0], series, lifted, this.work), order, node);
  }
}
