import { SymbolicMatrix, wholeCone } from "../checker/matrix.js";
import { Reader } from "../checker/reader.js";
import { type Affine, variable } from "../checker/terms/affine.js";
import { type Cone, Region } from "../checker/terms/cones.js";
import { Terms } from "../checker/terms/terms.js";
import type { FamilyFormulas } from "../family/formulas.js";
import type { Work } from "../formula/work.js";

/** The variables of i, j and k, in the forms of an `interiorOf`. The order and the integer parameters follow. */
export const [I, J, K] = [1, 2, 3];

/** Values of i, j, k and n far from every edge, and from each other. */
const BELOW_DIAGONAL = [3001, 1009, 101, 10_007];
const ABOVE_LEAST = 37;

/** Answers each question as it falls at one point. That proves nothing, and finds the formulas that hold in general. */
class Interior extends Region {
  private readonly point: readonly number[];

  constructor(cone: Cone, work: Work, point: readonly number[]) {
    super(cone, work);
    this.point = [1, ...point];
  }

  override peel(): void {}

  protected override holdsOnCone(f: Affine): boolean {
    return f.reduce((total, c, v) => total + c * this.point[v], 0) >= 0;
  }
}

/** The matrix with i, j, k, n and the integer parameters as its variables, at a point far from the diagonal. */
export function interiorOf(family: FamilyFormulas, work: Work, isAboveDiagonal = false): SymbolicMatrix {
  const whole = wholeCone(family);
  const forms = whole.forms.map((_, place) => variable(place + 1));
  const point = whole.forms.map(([least], place) => BELOW_DIAGONAL[place] ?? least + ABOVE_LEAST);
  if (isAboveDiagonal) point.splice(0, 2, point[1], point[0]);
  return new SymbolicMatrix(
    family,
    new Reader(family, new Interior({ ...whole, forms }, work, point), new Terms(work)),
    forms,
  );
}
