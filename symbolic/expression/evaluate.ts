/** The values of a compiled expression. Every refusal names its subexpression, even one that comes with a later digit. */
import { LastbitError } from "../../core/error.js";
import { mapParts, type Term } from "../../oracle/expressions/arithmetic.js";
import { requireOrder } from "../../oracle/limits.js";
import { type Enclosure, Rational, type Real } from "../../oracle/numbers/real.js";
import { ballOf, Computed } from "../../oracle/numbers/rising.js";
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

/** A lazy value that knows its node. */
class Placed extends Computed {
  private readonly node: Formula;
  private readonly inner: Real;

  constructor(node: Formula, inner: Real) {
    super(
      (precision) => within(node, () => ballOf(inner, precision)),
      () => within(node, () => inner.exact()),
    );
    this.node = node;
    this.inner = inner;
  }

  override enclose(bits: number): Enclosure {
    return within(this.node, () => this.inner.enclose(bits));
  }

  override equals(candidate: Rational): boolean | undefined {
    return within(this.node, () => this.inner.equals(candidate));
  }
}

/** An inner value that comes in balls refuses nothing later. One that must be enclosed, such as an eigenvalue, may. */
function placed(node: Formula, term: Term, isLast: boolean): Term {
  const mayRefuse = (x: Real): boolean => !(x instanceof Rational) && (isLast || !(x instanceof Computed));
  let isChanged = false;
  const rows = mapParts(term.rows, (x) => {
    isChanged ||= mayRefuse(x);
    return mayRefuse(x) ? new Placed(node, x) : x;
  });
  // Adjoints and factors are told by the identity of their terms.
  return isChanged ? { ...term, rows } : term;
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
