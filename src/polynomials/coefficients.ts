/** Collocation matrices V·Cᵀ of bases whose coefficients C are totally nonnegative, or become so under t ↦ −t. */
import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { invalid, requireDecreasing, requireEach, requireList, requireVector } from "../arguments.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { asBd, type Bd, type BdInput, requireNonsingular, transposedView } from "../totally-positive/bd.js";
import { deriveBd } from "../totally-positive/builder.js";
import { requireHalfLineNodes } from "../totally-positive/families/collocation.js";
import { fillVandermonde, gapProduct } from "../totally-positive/families/vandermonde.js";
import { appendFactors } from "../totally-positive/products.js";
import { alternatingSigns, SignedBd } from "../totally-positive/signed.js";
import { scaleRows, type Workspace } from "../totally-positive/workspace/workspace.js";

export type Side = "right" | "left" | "none";

/**
 * Where a basis with deg p_j = j and these leading coefficients is strictly totally positive: at increasing nodes
 * far enough to the "right" if all are positive, at decreasing nodes far enough to the "left" if their signs go
 * +, −, +, …, and otherwise on no half-line (Díaz, Mainar and Rubio).
 */
export function positivitySide(leading: Numbers): Side {
  leading = plain(leading);
  requireList("leading", leading);
  if (leading.every((c) => c > 0)) return "right";
  return leading.every((c, j) => (j % 2 ? c < 0 : c > 0)) ? "left" : "none";
}

function requireSideNodes(nodes: readonly number[], side: Side): void {
  if (side === "left") {
    requireEach("nodes", nodes, "at most 0", (t) => t <= 0);
    requireDecreasing("nodes", nodes);
  } else if (nodes.length > 1) {
    requireHalfLineNodes(nodes);
  }
}

/** The Vandermonde matrix of |t|, with the columns that `combine` makes of its own. */
function fromPowers(nodes: readonly number[], combine: (work: Workspace) => void): Bd {
  return deriveBd(nodes.length, (set) => fillVandermonde(nodes.map(Math.abs), set), combine);
}

/**
 * The basis b_0 + b_1·t + … + b_j·t^j, in O(n²): for b > 0 at nodes 0 ≤ t_0 < t_1 < …, or for b with the signs
 * +, −, +, … at nodes 0 ≥ t_0 > t_1 > ….
 */
export function recursiveCollocation(nodes: Numbers, b: Numbers): Bd {
  nodes = plain(nodes);
  b = plain(b);
  requireList("nodes", nodes);
  requireVector("b", b, nodes.length);
  const side = positivitySide(b);
  if (side === "none") {
    const j = b.findIndex((c, k) => !(k % 2 && b[1] < 0 ? c < 0 : c > 0));
    throw new LastbitError(
      "outside-domain",
      `b must be positive, or have the signs +, −, +, …, but b[${j}] is ${b[j]}`,
    );
  }
  requireSideNodes(nodes, side);
  // The pivots alone refuse most matrices that are out of range, before the rest is formed.
  for (const [i, c] of b.entries()) toEntry(gapProduct(nodes, i).times(c), "bd", i, i);
  return fromPowers(nodes, (work) => {
    const mirror = work.transposed();
    scaleRows(mirror, (j) => Wide.of(Math.abs(b[j])));
    for (let j = 1; j < b.length; j++) mirror.prepend(j, Wide.ONE);
  });
}

function isReflected(c: unknown): c is SignedBd {
  if (!(c instanceof SignedBd)) return false;
  return (
    c.rowSigns.every((sign) => sign > 0) &&
    alternatingSigns(c.columns).every((sign, k) => sign === c.columnSigns[k])
  );
}

/**
 * The basis Σ_k C[j][k]·t^k, in O(n³). C is a nonsingular Bd, triangular or not, for nodes 0 ≤ t_0 < t_1 < …; or
 * it is `signed(bd, { columns: [1, −1, 1, …] })`, for nodes 0 ≥ t_0 > t_1 > ….
 */
export function polynomialCollocation(nodes: Numbers, coefficients: BdInput): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  const side = isReflected(coefficients) ? "left" : "right";
  const c = isReflected(coefficients) ? coefficients.unsigned : asBd("coefficients", coefficients);
  requireSquare("polynomialCollocation", c);
  if (c.rows !== nodes.length) throw invalid("the order of coefficients", String(nodes.length), c.rows);
  requireNonsingular("polynomialCollocation", c);
  requireSideNodes(nodes, side);
  return fromPowers(nodes, (work) => appendFactors(work, transposedView(c)));
}
