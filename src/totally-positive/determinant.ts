import { requireSquare } from "../../core/size.js";
import { productOf, type Scaled, type Wide } from "../arithmetic/wide.js";
import type { Bd } from "./bd.js";

/** ∏ d_i, whose partial products may be out of range when it is not. */
function pivotProduct(a: Bd): Wide {
  requireSquare("determinant", a);
  return productOf(a.rows, (i) => a.at(i, i));
}

export function bdDeterminant(a: Bd): number {
  return pivotProduct(a).toNumber("the determinant");
}

export function bdScaledDeterminant(a: Bd): Scaled {
  return pivotProduct(a).toScaled();
}
