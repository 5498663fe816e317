import { constant } from "../../algebra/factored.js";
import type { Obligation } from "../obligation.js";
import { subtract } from "../terms/affine.js";

/** What a lower triangular matrix asks of the other side of its BD. */
export const NO_UPPER_MULTIPLIERS: Obligation = {
  name: "the multipliers on the empty side of the triangle are 0",
  where: (a) => [subtract(a.j, a.i, -1), ...a.has(a.i, a.j)],
  equal: (a) => [a.upper(a.i, a.j), constant(0)],
};
