import fc from "fast-check";
import { range } from "../../../core/lists.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import { paramsOf } from "../../../symbolic/family/samples.js";
import { SINGULARITY_ORDER, singularMembers } from "../../../symbolic/prove/singularities.js";
import { anyShape, type Shapes } from "../../generators/shapes.js";

/** A shape for the places where a divisor of `bd` vanishes, if it has any. Orders without one take a usual shape. */
export function singularShapes(formulas: FamilyFormulas, usual: Shapes<object>): Shapes<object> {
  const known: object[][] = [];
  const at = (n: number): object[] => {
    known[n] ??= singularMembers(formulas, n).map(paramsOf);
    return known[n];
  };
  if (!formulas.bd || range(1, SINGULARITY_ORDER + 1).every((n) => at(n).length === 0)) return {};
  return {
    "vanishing-divisor": (scope) =>
      at(scope.n).length > 0 ? fc.constantFrom(...at(scope.n)) : anyShape(usual, scope),
  };
}
