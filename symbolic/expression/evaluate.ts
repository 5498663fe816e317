/** The values of a compiled expression. Every refusal names its subexpression, even one that comes with a later digit. */
import { isCausedBy, LastbitError, NegligibleEntry, UnprovableZero } from "../../core/error.js";
import { flatten } from "../../core/lists.js";
import { embeddedVector } from "../../oracle/complex/embedding.js";
import { mapParts, type Term } from "../../oracle/expressions/arithmetic.js";
import { currentLimits, requireOrder } from "../../oracle/limits.js";
import type { Ball } from "../../oracle/numbers/ball.js";
import { type Enclosure, Rational, type Real } from "../../oracle/numbers/real.js";
import { attempt, ballOf, Computed } from "../../oracle/numbers/rising.js";
import { type Formula, FormulaError } from "../formula/tree.js";
import type { Step } from "./compile.js";
import type { Setting } from "./operations.js";
import { lengthAt } from "./shapes.js";

function within<T>(node: Formula, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof LastbitError) || thrown instanceof FormulaError) throw thrown;
    throw new FormulaError(thrown.code, node.at, `in ${node.text}: ${thrown.message}`, { cause: thrown });
  }
}

/** Room for the bits that an expression loses. */
const SPARE_BITS = 512;

/** Whether a value is proved to be 2^zeroBits times smaller than one of the others. */
function isNegligible(x: Real, others: readonly Real[]): boolean {
  const { zeroBits } = currentLimits();
  const near = (value: Real): Ball | undefined =>
    attempt((bits) => ballOf(value, bits), zeroBits + SPARE_BITS);
  const ceiling = near(x)?.ceiling ?? Number.POSITIVE_INFINITY;
  return others.map(near).some((ball) => ball?.sign && ball.top - 2 > ceiling + zeroBits);
}

/** A lazy value that knows its node, and in the answer the other entries too. */
class Placed extends Computed {
  private readonly node: Formula;
  private readonly inner: Real;
  private readonly beside: readonly Real[];

  constructor(node: Formula, inner: Real, beside: readonly Real[]) {
    super(
      (precision) => within(node, () => ballOf(inner, precision)),
      () => within(node, () => inner.exact()),
    );
    this.node = node;
    this.inner = inner;
    this.beside = beside;
  }

  override enclose(bits: number): Enclosure {
    const { node, inner, beside } = this;
    try {
      return within(node, () => inner.enclose(bits));
    } catch (thrown) {
      const mayBeZero = isCausedBy(thrown, UnprovableZero) && inner instanceof Computed;
      throw mayBeZero && isNegligible(inner, beside)
        ? new NegligibleEntry((thrown as Error).message)
        : thrown;
    }
  }

  override equals(candidate: Rational): boolean | undefined {
    return within(this.node, () => this.inner.equals(candidate));
  }
}

/** An inner value that comes in balls refuses nothing later. One that must be enclosed, such as an eigenvalue, may. */
function placed(node: Formula, term: Term, isAnswer: boolean): Term {
  const mayRefuse = (x: Real): boolean => !(x instanceof Rational) && (isAnswer || !(x instanceof Computed));
  const parts = embeddedVector(flatten(term.rows));
  // Adjoints and factors are told by the identity of their terms.
  if (!parts.some(mayRefuse)) return term;
  return {
    ...term,
    rows: mapParts(term.rows, (x) => (mayRefuse(x) ? new Placed(node, x, isAnswer ? parts : []) : x)),
  };
}

export function evaluate(steps: readonly Step[], setting: Setting): Map<Step, Term> {
  for (const { node, shape } of steps)
    for (const side of [shape.rows, shape.columns])
      within(node, () => requireOrder(lengthAt(side, setting.sizes)));
  const values = new Map<Step, Term>();
  for (const step of steps) {
    const operands = step.operands.map((operand) => values.get(operand) as Term);
    const term = within(step.node, () => step.compute(operands, setting));
    values.set(step, placed(step.node, term, step === steps.at(-1)));
  }
  return values;
}
