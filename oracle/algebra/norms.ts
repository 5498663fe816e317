import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { Matrix } from "../matrix.js";
import { abs, max, sign, sum, times } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";
import { singular } from "./crout.js";
import { Layout } from "./layout.js";
import { inverse } from "./solve.js";

/** The largest sum of magnitudes in a column (1) or in a row ("infinity"). */
export function norm(a: Matrix, kind: 1 | "infinity"): Real {
  if (kind !== 1 && kind !== "infinity") {
    throw new LastbitError("invalid-input", `this norm must be 1 or "infinity", not ${String(kind)}`);
  }
  const lines = kind === 1 ? a.transposed() : a;
  return max(
    Layout.of(lines)
      .store(lines)
      .map((line) => sum(line.map(abs))),
  );
}

/** ‖A‖·‖A⁻¹‖. */
export function conditionNumber(a: Matrix, kind: 1 | "infinity"): Real {
  requireSquare("a condition number in this norm", a);
  const inverted = Matrix.fromRows(inverse(a));
  const size = norm(a, kind);
  if (sign(size) === 0) throw singular();
  return times(size, norm(inverted, kind));
}
