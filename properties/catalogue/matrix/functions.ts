import * as v from "valibot";
import { matrixExponential } from "../../../oracle/functions/exponential.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import type { Problems } from "../declarations/family.js";
import { real } from "../declarations/schema.js";

export const matrixFunctions: Problems<Matrix> = {
  exp: {
    summary: "the matrix exponential of t·A, where t is 1 unless it is given",
    knownAs: ["expm", "matrix_exp"],
    reach: "full",
    needs: "square",
    fields: { t: v.optional(real) },
    truth: (a, { t }: { t?: Rational }) => matrixExponential(a, t),
  },
};
