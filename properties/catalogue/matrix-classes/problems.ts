import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import type { Size } from "../../../core/size.js";
import { requireLength } from "../../../core/size.js";
import type { Matrix } from "../../../oracle/matrix.js";
import * as bounds from "../../../oracle/matrix-classes/bounds.js";
import { matrixClasses } from "../../../oracle/matrix-classes/classes.js";
import { inverseNorm, lcpConstant } from "../../../oracle/matrix-classes/constants.js";
import { exactSquare } from "../../../oracle/matrix-classes/quantities.js";
import { nekrasovScaling, type ScalingParameters } from "../../../oracle/matrix-classes/scaling.js";
import { Rational } from "../../../oracle/numbers/real.js";
import type { Problem, Problems } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import type { Scalar } from "../declarations/scalar.js";
import { real, reals } from "../declarations/schema.js";
import { piField, validatePi, type WithPi } from "./pi.js";

/** The method that stands for whichever bound is best. */
export const BEST = "best";

export interface WithNorm {
  readonly norm?: 1 | "infinity";
}

const scalingFields = { t: v.optional(real), epsilons: v.optional(reals) };
const normField = v.optional(
  ofKind(v.picklist([1, "infinity"], 'must be 1 or "infinity"'), { words: '1 or "infinity"' }),
);

function validate(fields: WithPi & { t?: Scalar; epsilons?: Scalar[] }, size: Size): void {
  validatePi(fields, size.rows);
  if (fields.epsilons) requireLength("epsilons", fields.epsilons, size.rows);
  if (!fields.t) return;
  if (fields.epsilons) throw new LastbitError("invalid-input", "t must be left out when epsilons is given");
  const t = Rational.of(fields.t.given);
  if (t.sign <= 0 || t.compare(1) >= 0)
    throw new LastbitError("outside-domain", "t must be strictly between 0 and 1");
}

const classRules = { needs: "square", validate } as const;

function boundProblem(summary: string, bound: typeof bounds.lcpBound, fields = {}): Problem<Matrix> {
  return {
    summary,
    fields: { ...scalingFields, pi: piField, ...fields },
    ...classRules,
    truth: (a, { norm, pi, ...scaling }: ScalingParameters & WithPi & WithNorm, { method }) => {
      const rows = exactSquare(norm === 1 ? a.transposed() : a, "a bound");
      return bound(rows, method === BEST ? undefined : method, { ...scaling, pi: pi?.exact });
    },
  };
}

/** The classes of a matrix with rational entries, the bounds that they give, and what those are bounds of. */
export const classProblems: Problems<Matrix> = {
  classes: {
    summary: "whether A is z, dd, sdd, nekrasov, m, h, p, b, bNekrasov, mb and bPi",
    fields: { pi: piField },
    ...classRules,
    truth: (a, { pi }: WithPi) => matrixClasses(a, pi?.exact),
  },
  "b-pi-vector": {
    summary: "a positive π for which A is a B_π^R-matrix",
    ...classRules,
    truth: (a) => bounds.requirePi(exactSquare(a, "a vector π")),
  },
  "nekrasov-scaling": {
    summary: "s > 0 that makes A·diag(s) strictly diagonally dominant, for a Nekrasov matrix",
    fields: scalingFields,
    ...classRules,
    truth: (a, fields: ScalingParameters) => nekrasovScaling(exactSquare(a, "a scaling"), fields).s,
  },
  "inverse-norm": {
    summary: "‖A⁻¹‖∞, or ‖A⁻¹‖₁",
    fields: { norm: normField },
    ...classRules,
    truth: (a, { norm }: WithNorm) => inverseNorm(a, norm),
  },
  "inverse-norm-bound": boundProblem("an upper bound of inverse-norm", bounds.inverseNormBound, {
    norm: normField,
  }),
  "singular-value-bound": boundProblem(
    "a lower bound of the least singular value",
    bounds.singularValueBound,
  ),
  "lcp-constant": {
    summary:
      "the largest ‖(I − D + DA)⁻¹‖∞ for diagonal D from 0 to I, which bounds errors in a linear complementarity problem",
    ...classRules,
    truth: (a) => lcpConstant(a),
  },
  "lcp-bound": boundProblem("an upper bound of lcp-constant", bounds.lcpBound),
};
