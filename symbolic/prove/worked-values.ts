/** The values that a written proof shows, in i, j and k. Each is found far from the edges, and then checked everywhere. */
import { LastbitError } from "../../core/error.js";
import { mapValues } from "../../core/record.js";
import { over, times } from "../algebra/factored.js";
import { type Certificate, certificateFormula, inIndices } from "../checker/certificate.js";
import { CHECKER_STEPS } from "../checker/check.js";
import type { SymbolicMatrix } from "../checker/matrix.js";
import { type Obligation, ofTranspose, whatIsOpen } from "../checker/obligation.js";
import { complement, completed, crossRatio } from "../checker/routes/condensation.js";
import { FINISHED_ROWS } from "../checker/routes/stages.js";
import { type Affine, add, subtract, ZERO } from "../checker/terms/affine.js";
import { type Term, Terms } from "../checker/terms/terms.js";
import type { FamilyFormulas } from "../family/formulas.js";
import { attempt } from "../formula/time-limit.js";
import type { Formula } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { interiorOf } from "../search/interior.js";
import { formulaText } from "../search/text.js";

/** A value, and the indices for which the proof states it. */
interface Step extends Pick<Obligation, "where"> {
  readonly value: (a: SymbolicMatrix) => Term;
  readonly isAboveDiagonal?: boolean;
}

/** A value is left out where no one short formula gives it at all those indices. */
type Worked<Name extends string> = Record<Name, Formula | undefined>;

function worked<Name extends string>(
  family: FamilyFormulas,
  isTransposed: boolean,
  steps: Record<Name, Step>,
): Worked<Name> {
  const terms = new Terms(new Work(CHECKER_STEPS));
  return mapValues<Step, Formula | undefined>(steps, ({ value, where, isAboveDiagonal }) => {
    const whole = interiorOf(family, new Work(), isAboveDiagonal);
    const inside = isTransposed ? whole.transposed : whole;
    const formula = attempt(() => certificateFormula(family, formulaText(inside, value(inside))));
    if (formula instanceof LastbitError) return undefined;
    const claim: Obligation = {
      name: formula.text,
      where,
      equal: (a) => [value(a), inIndices(formula)(a, a.k, a.i, a.j)],
    };
    return whatIsOpen(family, isTransposed ? ofTranspose(claim) : claim, terms) ? undefined : formula;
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
  { shape, X: stated }: Certificate & { route: "condensation" },
): Worked<CondensationValue> {
  const X = completed(inIndices(certificateFormula(family, stated)), shape !== "full");
  const Y = complement(X);
  const inside = (a: SymbolicMatrix, down: Affine | number, across = down): Affine[] => [
    ...(shape === "full" ? [] : [subtract(a.i, a.j, -1)]),
    ...a.has(add(a.i, down), add(a.j, across)),
  ];
  /** Of multiplier k to the one before it. `place` puts a distance from the first entry on the edge that they lie along. */
  const ratio = (a: SymbolicMatrix, index: Affine, place: (distance: Affine) => [Affine, Affine]): Term => {
    const { k } = a;
    const [near, nearer] = [place(subtract(index, k)), place(subtract(index, k, -1))];
    return over(
      times(X(a, add(k, -1), ...near), Y(a, k, ...near)),
      times(X(a, k, ...near), Y(a, k, ...nearer)),
    );
  };
  return worked(family, shape === "upper", {
    down: { where: (a) => inside(a, 1, 0), value: (a) => over(a.entry(add(a.i, 1), a.j), a.entry(a.i, a.j)) },
    across: {
      where: (a) => inside(a, 0, 1),
      value: (a) => over(a.entry(a.i, add(a.j, 1)), a.entry(a.i, a.j)),
    },
    firstX: { where: (a) => inside(a, 1), value: (a) => X(a, [1], a.i, a.j) },
    Y: { where: (a) => [add(a.k, -1), ...inside(a, a.k)], value: (a) => Y(a, a.k, a.i, a.j) },
    bothSides: {
      where: (a) => [add(a.k, -1), ...inside(a, add(a.k, 1))],
      value: (a) => crossRatio(a, (i, j) => Y(a, a.k, i, j)),
    },
    firstLower: {
      where: (a) => [add(a.i, -1), ...a.has(a.i, ZERO)],
      value: (a) => over(a.entry(a.i, ZERO), a.entry(add(a.i, -1), ZERO)),
    },
    lowerRatio: {
      where: (a) => [add(a.k, -1), subtract(a.i, a.k, -1), ...a.has(a.i, a.k)],
      value: (a) => ratio(a, a.i, (distance) => [distance, ZERO]),
    },
    firstUpper: {
      where: (a) => [add(a.j, -1), ...a.has(ZERO, a.j)],
      value: (a) => over(a.entry(ZERO, a.j), a.entry(ZERO, add(a.j, -1))),
    },
    upperRatio: {
      where: (a) => [add(a.k, -1), subtract(a.j, a.k, -1), ...a.has(a.k, a.j)],
      value: (a) => ratio(a, a.j, (distance) => [ZERO, distance]),
    },
    pivotRatio: {
      where: (a) => [add(a.k, -1), ...a.has(a.k, a.k)],
      value: (a) => over(times(X(a, add(a.k, -1), ZERO, ZERO), Y(a, a.k, ZERO, ZERO)), X(a, a.k, ZERO, ZERO)),
    },
  });
}

type StageValue = "farLeft" | "left" | "diagonal" | "right" | "farRight" | "lastMultiplier" | "pivot";

/** Row i ≥ 2 after the first step, by the place of j, and the multiplier and the pivot that finish it. */
export function stageValues(family: FamilyFormulas, isTransposed: boolean): Worked<StageValue> {
  const row = FINISHED_ROWS["first-step"];
  const at = (a: SymbolicMatrix, j: Affine): Affine[] => [add(a.i, -2), ...a.has(a.i, j)];
  const near = (distance: number, value = row): Step => ({
    where: (a) => at(a, add(a.i, distance)),
    value: (a) => value(a, a.i, add(a.i, distance)),
  });
  return worked(family, isTransposed, {
    farLeft: {
      where: (a) => [add(a.j, -1), subtract(a.i, a.j, -2), ...at(a, a.j)],
      value: (a) => row(a, a.i, a.j),
    },
    left: near(-1),
    diagonal: near(0),
    right: near(1),
    farRight: {
      where: (a) => [subtract(a.j, a.i, -2), ...at(a, a.j)],
      value: (a) => row(a, a.i, a.j),
      isAboveDiagonal: true,
    },
    lastMultiplier: near(-1, (a, i, j) => a.lower(i, j)),
    pivot: near(0, (a, i) => a.pivot(i)),
  });
}
