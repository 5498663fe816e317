/** The values that a written proof shows, in i, j and k. They hold away from the edges; the checker did the edges too. */
import { LastbitError } from "../../core/error.js";
import { mapValues } from "../../core/record.js";
import { constant, over, times } from "../algebra/factored.js";
import { type Certificate, certificateFormula, minorOrderName } from "../checker/certificate.js";
import type { SymbolicMatrix } from "../checker/matrix.js";
import { crossRatio } from "../checker/routes/condensation.js";
import { FINISHED_ROWS } from "../checker/routes/stages.js";
import { type Affine, add, subtract, ZERO } from "../checker/terms/affine.js";
import type { Term } from "../checker/terms/terms.js";
import type { FamilyFormulas } from "../family/formulas.js";
import { attempt } from "../formula/time-limit.js";
import type { Formula } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { interiorOf } from "../search/interior.js";
import { formulaText } from "../search/text.js";

/** A value is left out where it has no short form. */
type Worked<Name extends string> = Record<Name, Formula | undefined>;

function worked<Name extends string>(a: SymbolicMatrix, values: Record<Name, () => Term>): Worked<Name> {
  return mapValues<() => Term, Formula | undefined>(values, (value) => {
    const formula = attempt(() => certificateFormula(a.family, formulaText(a, value())));
    return formula instanceof LastbitError ? undefined : formula;
  }) as Worked<Name>;
}

type CondensationValue =
  | "down"
  | "across"
  | "firstX"
  | "Y"
  | "bothSides"
  | "firstLower"
  | "lowerRatio"
  | "firstUpper"
  | "upperRatio"
  | "pivotRatio";

/** Those of an upper triangle are about its transpose. */
export function condensationValues(
  family: FamilyFormulas,
  certificate: Certificate & { route: "condensation" },
): Worked<CondensationValue> {
  const whole = interiorOf(family, new Work());
  const a = certificate.shape === "upper" ? whole.transposed : whole;
  const { i, j, k } = a;
  const formula = certificateFormula(family, certificate.X);
  const X = (order: Affine, row: Affine, column: Affine): Term =>
    a.given(formula, { i: row, j: column, [minorOrderName(family)]: order });
  const Y: typeof X = (...at) => a.reader.terms.minus(constant(1), X(...at));
  const before = add(k, -1);
  /** Of multiplier k to the one before it. `place` puts a distance from the first entry on the edge that they lie along. */
  const ratio = (index: Affine, place: (distance: Affine) => [Affine, Affine]): Term => {
    const [near, nearer] = [place(subtract(index, k)), place(subtract(index, k, -1))];
    return over(times(X(before, ...near), Y(k, ...near)), times(X(k, ...near), Y(k, ...nearer)));
  };
  return worked(a, {
    down: () => over(a.entry(add(i, 1), j), a.entry(i, j)),
    across: () => over(a.entry(i, add(j, 1)), a.entry(i, j)),
    firstX: () => X([1], i, j),
    Y: () => Y(k, i, j),
    bothSides: () => crossRatio(a, (row, column) => Y(k, row, column)),
    firstLower: () => over(a.entry(i, ZERO), a.entry(add(i, -1), ZERO)),
    lowerRatio: () => ratio(i, (distance) => [distance, ZERO]),
    firstUpper: () => over(a.entry(ZERO, j), a.entry(ZERO, add(j, -1))),
    upperRatio: () => ratio(j, (distance) => [ZERO, distance]),
    pivotRatio: () => over(times(X(before, ZERO, ZERO), Y(k, ZERO, ZERO)), X(k, ZERO, ZERO)),
  });
}

type StageValue = "farLeft" | "left" | "diagonal" | "right" | "farRight" | "lastMultiplier" | "pivot";

/** Row i after the first step, by the place of j, and the multiplier and the pivot that finish it. */
export function stageValues(family: FamilyFormulas, isTransposed: boolean): Worked<StageValue> {
  const [below, above] = [false, true].map((isAbove) => {
    const a = interiorOf(family, new Work(), isAbove);
    return isTransposed ? a.transposed : a;
  });
  const row = (a: SymbolicMatrix, j: Affine) => (): Term => FINISHED_ROWS["first-step"](a, a.i, j);
  const { i } = below;
  return {
    ...worked(below, {
      farLeft: row(below, below.j),
      left: row(below, add(i, -1)),
      diagonal: row(below, i),
      right: row(below, add(i, 1)),
      lastMultiplier: () => below.lower(i, add(i, -1)),
      pivot: () => below.pivot(i),
    }),
    ...worked(above, { farRight: row(above, above.j) }),
  };
}
