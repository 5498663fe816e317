import { constant, isZero, negated, over, product, times } from "../algebra/factored.js";
import type { Outline, Parameter } from "../family/formulas.js";
import { GAMMA_SHIFTS } from "../formula/gamma.js";
import { safeInteger } from "../formula/integers.js";
import { hasReals, isRecursive, namesIn, nodesIn } from "../formula/names.js";
import { ARITY, type Formula, HOLDS, type Operator, type Relation } from "../formula/tree.js";
import { refuse } from "./refusal.js";
import { type Affine, add, isFixed, scale, subtract, ZERO } from "./terms/affine.js";
import type { Region } from "./terms/cones.js";
import { Loops } from "./terms/loops.js";
import { basesOf, powerTerm, wholeAndRest, wholePower } from "./terms/powers.js";
import { Signs } from "./terms/signs.js";
import type { Term, Terms, Unknown } from "./terms/terms.js";
import { requireNonzero } from "./terms/zeros.js";

/** An affine form stands only where the evaluator, too, has an exact integer. */
export type Value = Affine | Term;

export interface Scope {
  /** The order, the integer parameters and the variable of a basis, which a defined function sees too. */
  readonly shared: ReadonlyMap<string, Value>;
  /** Indices, counters and the arguments of a defined function. */
  readonly own: ReadonlyMap<string, Value>;
  /** How often a recursive function is unfolded before its value is an unknown. Without it, one is refused. */
  readonly unfoldings?: number;
}

/** A larger integer is kept as a term, so that no form outgrows exact integers at an order that can be computed. */
const MAX_INDEX = 2 ** 13;

/** A little more than a formula has on its own, and well within the stack. */
const MAX_DEPTH = 256;

/** Thrown where a recursive function, unfolded on trial, calls itself. */
class Unfinished {}

const isAffine = (x: Value): x is Affine => Array.isArray(x);

const isSmall = (f: Affine): boolean => f.every((c) => Math.abs(c) <= MAX_INDEX);

function mayBeIrrational(node: Formula): boolean {
  if (node.kind === "call") return node.name !== "abs" && !(node.name in ARITY);
  return node.kind === "operation" && node.operator === "^" && !/^\d+$/.test(node.operands[1].text);
}

/** Reads formulas as terms throughout a region. It succeeds only where the formula has a value. */
export class Reader {
  readonly region: Region;
  readonly terms: Terms;
  readonly signs: Signs;
  readonly loops: Loops;
  private readonly indexBase: number;
  private depth = 0;
  private readonly logarithms = new Map<Unknown, Term>();
  private readonly loopValues = new Map<Formula, Map<string, Term>>();

  constructor({ indexBase }: Outline, region: Region, terms: Terms) {
    this.indexBase = indexBase;
    this.region = region;
    this.terms = terms;
    this.signs = new Signs(this.terms, region);
    this.loops = new Loops(this.terms, region);
  }

  term(node: Formula, scope: Scope): Term {
    return this.lifted(this.value(node, scope));
  }

  index(node: Formula, scope: Scope): Affine {
    const x = this.value(node, scope);
    if (isAffine(x)) return x;
    // The evaluator does not see that sqrt(2)^2 is an integer.
    const isRealArgument = (part: Formula): boolean =>
      part.kind === "name" && !isAffine(scope.own.get(part.name) ?? ZERO);
    const form = nodesIn(node).some((part) => mayBeIrrational(part) || isRealArgument(part))
      ? undefined
      : this.terms.asAffine(x);
    return form ?? refuse(`${node.text} is not linear in the indices`);
  }

  requireNonzero(x: Term): void {
    requireNonzero(this.terms, this.region, x);
  }

  /** The divisor is tested before anything cancels. */
  divide(x: Term, y: Term): Term {
    this.requireNonzero(y);
    if (this.region.cone.isPointwise && !this.signs.of(y).isStrict) refuse("a divisor may vanish");
    return over(x, y);
  }

  factorial(count: Affine): Term {
    return this.region.holds(count)
      ? this.loops.factorial(count)
      : refuse("a factorial's argument is negative");
  }

  product(first: Affine, last: Affine, factor: (counter: Affine) => Term): Term {
    return product(
      this.region.pieces(first, last, (k, counter) =>
        counter ? this.loops.product(factor(k), counter) : factor(k),
      ),
    );
  }

  /** Of a positive x, as Γ(r)·r(r + 1)⋯(x − 1). Nothing is known of Γ(r) but that it is positive, as r is. */
  gamma(x: Term): Term {
    const { terms } = this;
    const [whole, rest] = wholeAndRest(terms, x);
    const steps = terms.asAffine(whole) ?? refuse("an argument of gamma is not linear in the indices");
    if (isZero(rest)) return this.factorial(add(steps, -1));
    const at = (k: Affine): Term => terms.plus(rest, terms.fromAffine(k));
    const start = GAMMA_SHIFTS.find((shift) => this.isPositive(at([shift])));
    if (start === undefined || !this.region.holds(add(steps, -start)))
      refuse("an argument of gamma may not be positive");
    const r = at([start]);
    const unknown = terms.unknown(`gamma ${terms.keyOf(r)}`, { kind: "call", isPositive: true }, [r]);
    return times(unknown.term, this.product([start], add(steps, -1), at));
  }

  isPositive(x: Term): boolean {
    const { sign, isStrict } = this.signs.of(x);
    return sign === 1 && isStrict;
  }

  /** With 0⁰ = 1. */
  power(x: Term, exponent: Term): Term {
    const { terms, signs } = this;
    const count = exponent.powers.size === 0 ? safeInteger(exponent.coefficient) : undefined;
    if (count !== undefined)
      return count < 0 ? this.divide(constant(1), terms.raised(x, -count)) : terms.raised(x, count);
    if (isZero(x)) return this.signOfIndex(exponent) > 0 ? x : refuse("zero has a negative exponent");
    this.requireNonzero(x);
    if (this.region.cone.isPointwise && !signs.of(x).isStrict && signs.of(exponent).sign !== 1)
      refuse("the base of a negative power may vanish");
    const [whole, rest] = wholeAndRest(terms, exponent);
    return times(wholePower(terms, x, whole), isZero(rest) ? constant(1) : this.realPower(x, rest));
  }

  /** The operand that an `if` stands for. */
  branchOf(node: Formula & { kind: "if" }, scope: Scope): Formula {
    const [x, y] = node.operands.slice(0, 2).map((side) => this.value(side, scope));
    return node.operands[this.compares(x, node.relation, y) ? 2 : 3];
  }

  /** The scope of a defined function's body, at a call of it. */
  scopeOfCall(node: Formula & { kind: "use" }, scope: Scope): Scope {
    const { indices } = node.definition;
    const argument = (operand: Formula): Value => {
      const x = this.value(operand, scope);
      if (isAffine(x) || this.isReal(operand, scope)) return x;
      if (this.namesReal(operand, scope)) refuse(`${operand.text} may be an index or a real number`);
      return this.index(operand, scope);
    };
    return {
      ...scope,
      own: new Map(node.operands.map((operand, k) => [indices[k], argument(operand)])),
    };
  }

  private value(node: Formula, scope: Scope): Value {
    this.region.work.spend(1);
    try {
      return ++this.depth > MAX_DEPTH ? refuse("a recursion is too deep") : this.computed(node, scope);
    } finally {
      this.depth--;
    }
  }

  private lifted(x: Value): Term {
    return isAffine(x) ? this.terms.fromAffine(x) : x;
  }

  private computed(node: Formula, scope: Scope): Value {
    const [first, second] = node.operands;
    switch (node.kind) {
      case "number": {
        const integer = safeInteger(node.value);
        return integer !== undefined && isSmall([integer]) ? [integer] : constant(node.value);
      }
      case "name":
        return scope.own.get(node.name) ?? scope.shared.get(node.name) ?? this.scalar(node.name);
      case "element":
        return this.element(node, scope);
      case "negation":
        return this.operate("-", ZERO, this.value(first, scope));
      case "operation":
        return this.operate(node.operator, this.value(first, scope), this.value(second, scope));
      case "call":
        return this.call(node, scope);
      case "sum":
      case "product":
        return this.remembered(node, scope, () => this.loop(node, scope));
      case "if":
        return this.value(this.branchOf(node, scope), scope);
      case "use":
        return this.use(node, scope);
      default:
        return refuse(`${node.text} is beyond the checker`);
    }
  }

  /** A loop is the costly part of a formula, and an obligation reads most of its loops several times. */
  private remembered(node: Formula, scope: Scope, compute: () => Term): Term {
    const known = this.loopValues.get(node) ?? new Map<string, Term>();
    const given = [...namesIn(node).map((name) => scope.own.get(name) ?? ZERO), ...scope.shared.values()];
    const values = given.map((x) => (isAffine(x) ? `${x}` : this.terms.keyOf(x)));
    const key = `${values.join(" ")}; ${this.region.loopsKey}; ${scope.unfoldings}`;
    const value = known.get(key) ?? compute();
    this.loopValues.set(node, known.set(key, value));
    return value;
  }

  private parameter<Kind extends Parameter["kind"]>(name: string, kind: Kind): Parameter & { kind: Kind } {
    const isIt = (each: Parameter): each is Parameter & { kind: Kind } =>
      each.name === name && each.kind === kind;
    return this.region.cone.params.find(isIt) ?? refuse(`"${name}" has no value`);
  }

  /** Whether a real parameter is written in a formula, though it may not enter. */
  private namesReal(node: Formula, { own, shared }: Scope): boolean {
    return hasReals(node, (name) => {
      const x = own.get(name) ?? shared.get(name);
      return x ? !isAffine(x) : this.region.cone.params.some((parameter) => parameter.name === name);
    });
  }

  private scalar(name: string): Term {
    return this.terms.real(this.parameter(name, "scalar").name).term;
  }

  private element(node: Formula & { kind: "element" }, scope: Scope): Term {
    const list = this.parameter(node.name, "list");
    const index = this.index(node.operands[0], scope);
    const place = add(index, -this.indexBase);
    const length = this.index(list.length, { ...scope, own: new Map() });
    if (!this.region.holds(place) || !this.region.holds(subtract(length, place, -1)))
      refuse(`${node.text} is out of range`);
    return this.terms.real(node.name, index).term;
  }

  private operate(operator: Operator, x: Value, y: Value): Value {
    if (isAffine(x) && isAffine(y) && isSmall(x) && isSmall(y)) {
      if (operator === "+") return add(x, y);
      if (operator === "-") return subtract(x, y);
      if (operator === "*" && isFixed(x)) return scale(y, x[0]);
      if (operator === "*" && isFixed(y)) return scale(x, y[0]);
    }
    const [a, b] = [this.lifted(x), this.lifted(y)];
    this.region.work.spend(4 + a.powers.size + b.powers.size);
    switch (operator) {
      case "+":
        return this.terms.plus(a, b);
      case "-":
        return this.terms.minus(a, b);
      case "*":
        return times(a, b);
      case "/":
        return this.divide(a, b);
      case "^":
        return this.power(a, b);
    }
  }

  /** Of a positive x, as the product of the powers of its bases' sizes. */
  private realPower(x: Term, exponent: Term): Term {
    const { terms, signs } = this;
    const signOf = (y: Term): number => {
      const { sign, isStrict } = signs.of(y);
      return isStrict ? sign : Number.NaN;
    };
    const powers = basesOf(terms, x).map(({ base, exponent: own }) => {
      const sign = base ? signOf(base) : 1;
      if (Number.isNaN(sign) || signOf(x) !== 1) refuse("the base of a real power may not be positive");
      const size = base && sign < 0 ? negated(base) : base;
      if (size && terms.areEqual(size, constant(1))) return size;
      return powerTerm(terms, { base: size, exponent: times(own, exponent), isWhole: false });
    });
    return product(powers);
  }

  /** Of a value that no real parameter enters. */
  private signOfIndex(x: Term): number {
    if (isZero(x)) return 0;
    if (this.terms.partsOf(x).some(({ kind }) => kind === "real" || kind === "call"))
      refuse("a condition depends on a real parameter");
    const { sign, isStrict } = this.signs.of(x);
    return isStrict && !Number.isNaN(sign) ? sign : refuse("a condition is not linear in the indices");
  }

  private compares(x: Value, relation: Relation, y: Value): boolean {
    const difference = this.operate("-", x, y);
    const holds = HOLDS[relation];
    if (!isAffine(difference)) return holds(this.signOfIndex(difference));
    // A tie is told apart only where it matters.
    if (holds(0) === holds(1)) return holds(this.region.holds(difference) ? 1 : -1);
    if (holds(0) === holds(-1)) return holds(this.region.holds(add(difference, -1)) ? 1 : -1);
    return holds(this.region.sign(difference));
  }

  private call(node: Formula & { kind: "call" }, scope: Scope): Value {
    const [first, second] = node.operands;
    switch (node.name) {
      case "factorial":
        return this.factorial(this.index(first, scope));
      case "binomial":
        if (this.isReal(second, scope))
          return this.realBinomial(this.term(first, scope), this.term(second, scope));
        return this.binomial(first, this.index(second, scope), scope);
      case "min":
      case "max": {
        const [x, y] = [this.value(first, scope), this.value(second, scope)];
        const chosen = this.compares(x, node.name === "min" ? "<=" : ">=", y) ? x : y;
        return isAffine(x) && isAffine(y) ? chosen : this.lifted(chosen);
      }
      case "abs": {
        const x = this.value(first, scope);
        return this.compares(x, ">=", ZERO) ? x : this.operate("-", ZERO, x);
      }
      case "exp":
        return this.exponential(this.term(first, scope));
      case "expm1":
        return this.terms.minus(this.exponential(this.term(first, scope)), constant(1));
      case "sinh":
      case "cosh": {
        const x = this.term(first, scope);
        const [up, down] = [x, negated(x)].map((exponent) => this.exponential(exponent));
        return over(this.terms.plus(up, node.name === "sinh" ? negated(down) : down), constant(2));
      }
      case "log":
        return this.logarithm(this.term(first, scope));
      case "log1p":
        return this.logarithm(this.terms.plus(this.term(first, scope), constant(1)));
      case "gamma":
        return this.gamma(this.term(first, scope));
      case "sqrt":
        return this.power(this.term(first, scope), constant(0.5));
      default:
        return refuse(`${node.name} is beyond the checker`);
    }
  }

  /** Of a positive x. Nothing is known of it but its exponential. */
  private logarithm(x: Term): Term {
    if (!this.isPositive(x)) refuse("the argument of a logarithm may not be positive");
    const unknown = this.terms.unknown(`log ${this.terms.keyOf(x)}`, { kind: "call" }, [x]);
    this.logarithms.set(unknown, x);
    return unknown.term;
  }

  /** With exp(c·log y + rest) = yᶜ·exp(rest). */
  private exponential(x: Term): Term {
    const { terms } = this;
    for (const [logarithm, y] of this.logarithms) {
      if (!terms.mentions(x, logarithm)) continue;
      const rest = terms.substituted(x, logarithm.number, constant(0));
      const c = over(terms.minus(x, rest), logarithm.term);
      if (!terms.mentions(rest, logarithm) && !terms.mentions(c, logarithm))
        return times(this.power(y, c), this.exponential(rest));
    }
    return powerTerm(terms, { exponent: x, isWhole: false });
  }

  /** Whether a real parameter enters at every index. It does not enter a loop that is empty, whatever the closed form. */
  private isReal(node: Formula, scope: Scope): boolean {
    switch (node.kind) {
      case "name":
        return !isAffine(this.value(node, scope));
      case "element":
        return true;
      case "if":
        return this.isReal(this.branchOf(node, scope), scope);
      case "use":
        return (
          !isRecursive(node.definition) && this.isReal(node.definition.body(), this.scopeOfCall(node, scope))
        );
      default: {
        const mayBeInteger = "counter" in node || (node.kind === "call" && node.name in ARITY);
        return !mayBeInteger && node.operands.some((operand) => this.isReal(operand, scope));
      }
    }
  }

  /** With all three arguments of Γ positive, it is also the evaluator's value where y is whole. */
  private realBinomial(x: Term, y: Term): Term {
    const { terms } = this;
    const [above, ...below] = [x, y, terms.minus(x, y)].map((z) => this.gamma(terms.plus(z, constant(1))));
    return over(above, product(below));
  }

  /** For an exact integer x it is 0 outside the triangle, and otherwise a polynomial. They differ where x < 0. */
  private binomial(top: Formula, k: Affine, scope: Scope): Term {
    const { terms, region } = this;
    const x = this.value(top, scope);
    if (!region.holds(k)) return constant(0);
    if (isAffine(x)) {
      if (!region.holds(subtract(x, k))) return constant(0);
      return over(this.factorial(x), times(this.factorial(k), this.factorial(subtract(x, k))));
    }
    const isFraction = x.powers.size === 0 && x.coefficient.reduced().toIntegers()[1] !== 1n;
    if (!this.isReal(top, scope) && !isFraction && !(this.signs.of(x).sign >= 0))
      refuse("a binomial coefficient's top may be negative");
    return over(
      this.product(ZERO, add(k, -1), (m) => terms.minus(x, terms.fromAffine(m))),
      this.factorial(k),
    );
  }

  private loop(node: Formula & { kind: "sum" | "product" }, scope: Scope): Term {
    const [body, ...ends] = node.operands;
    const [first, last] = ends.map((end) => this.index(end, scope));
    const at = (k: Affine): Term => this.term(body, withIndex(scope, node.counter, k));
    if (node.kind === "product") return this.product(first, last, at);
    return this.terms.total(
      this.region.pieces(first, last, (k, counter) => (counter ? this.loops.sum(at(k), counter) : at(k))),
    );
  }

  /** Past its unfoldings, a recursive function is unfolded only if that reaches a base case. */
  private use(node: Formula & { kind: "use" }, scope: Scope): Value {
    const { name, body } = node.definition;
    const inner = this.scopeOfCall(node, scope);
    const given = [...inner.own.values()];
    if (!isRecursive(node.definition) || given.every((x) => isAffine(x) && isFixed(x)))
      return this.value(body(), inner);
    const unfoldings = scope.unfoldings ?? refuse(`${name} is recursive`);
    if (unfoldings < 0) throw new Unfinished();
    try {
      return this.value(body(), { ...inner, unfoldings: unfoldings - 1 });
    } catch (thrown) {
      if (!(thrown instanceof Unfinished)) throw thrown;
      const operands = [...given, ...scope.shared.values()].map((x) => this.lifted(x));
      const key = `call ${name} ${operands.map((x) => this.terms.keyOf(x))}`;
      return this.terms.unknown(key, { kind: "call" }, operands).term;
    }
  }
}

export function withIndex(scope: Scope, name: string, value: Affine): Scope {
  return { ...scope, own: new Map(scope.own).set(name, value) };
}
