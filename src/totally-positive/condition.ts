import { requireSquare } from "../../core/size.js";
import { larger, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { type Bd, requireNonsingular } from "./bd.js";
import { type Action, applied, applyAbsoluteInverse, applyMatrix } from "./factors.js";

/** The ∞-norm of the nonnegative matrix that an action applies: the largest entry of its product with ones. */
function normOf(action: Action, a: Bd): Wide {
  const rowSums = applied(action, a, 1, (x) => {
    for (let i = 0; i < a.columns; i++) x.set(i, 0, 1);
  });
  return tabulate(a.rows, (i) => Wide.of(rowSums.at(i, 0))).reduce(larger);
}

export function bdConditionInfinity(a: Bd): number {
  requireSquare("conditionInfinity", a);
  requireNonsingular("conditionInfinity", a);
  return normOf(applyMatrix, a).times(normOf(applyAbsoluteInverse, a)).toNumber("the condition number");
}
