/** The first try at the eigenvalues of an irreducible matrix that is not symmetric. */
import { range } from "../../core/lists.js";
import { requireBits } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { Ball } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import type { Enclosure, Rational } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { ComplexBall } from "../polynomials/complex-ball.js";
import { integerRoots, type Roots } from "../polynomials/roots.js";
import { integerPolynomial } from "../spectra/characteristic/polynomial.js";
import { type Eigenvalue, rootsAsValues } from "../spectra/general.js";
import { byRanks } from "../spectra/symmetric.js";
import { holds } from "../spectra/ties.js";
import type { Entries } from "./entries.js";
import { GeneralSpectrum } from "./general.js";
import { type Estimate, enclosureOf, Narrowing, scaledEstimate } from "./narrowing.js";
import { asLastResort } from "./reach.js";
import type { Sliced } from "./sliced.js";
import { byExactRank, PATIENCE, SPECTRUM_CAUSE, scaleOf } from "./spectra.js";

const BALANCING_SWEEPS = 16;
/** A ball about an enclosure is a few times wider. */
const BALL_BITS = 8;

/** Shifts s for which 2^sᵢ·aᵢⱼ·2^−sⱼ has about the same largest entry in each row as in its column (Osborne). */
function balancing({ rows: n, tops }: Entries): number[] {
  const shifts = new Array<number>(n).fill(0);
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < BALANCING_SWEEPS; sweep++) {
    hasMoved = false;
    for (let i = 0; i < n; i++) {
      let [row, column] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        row = Math.max(row, tops[i * n + j] + shifts[i] - shifts[j]);
        column = Math.max(column, tops[j * n + i] + shifts[j] - shifts[i]);
      }
      if (!(Math.abs(column - row) > 3 && Number.isFinite(column - row))) continue;
      shifts[i] += Math.trunc((column - row) / 2);
      hasMoved = true;
    }
  }
  return shifts;
}

/** Every eigenvalue, as `Roots` promises but in any order; undefined where this route fails. */
function routeOf(a: Matrix, entries: Entries): ((bits: number) => ComplexBall[] | undefined) | undefined {
  const rows = balancing(entries);
  const columns = rows.map((shift) => -shift);
  const { shift, grading } = scaleOf(entries, { rows, columns });
  const source = (floor: number): Sliced =>
    entries.sliced({ rows: rows.map((own) => own + shift), columns }, floor);
  const nullity = byExactRank(entries, byRanks(a).multiplicity);
  const spectrum = attempt(
    () => new GeneralSpectrum(source, shift, PATIENCE.eigenvalues + grading, nullity),
    0,
  );
  if (!spectrum) return undefined;
  const narrowing = new Narrowing(spectrum);
  // No refinement could show that the real parts of a skew-symmetric matrix's eigenvalues are zero.
  const isSkew = entries.isSymmetric(-1);
  const places = range(0, 2 * a.rows).filter((place) => !isSkew || place % 2 === 1);
  return (bits) => {
    const ballOf = (part: Estimate): Ball =>
      Ball.around(enclosureOf(scaledEstimate(part, -shift)), bits + 2 * BALL_BITS);
    const parts = narrowing.estimates(places, bits + BALL_BITS)?.map(ballOf);
    if (isSkew) return parts?.map((im) => new ComplexBall(Ball.ZERO, im));
    return parts && range(0, a.rows).map((k) => new ComplexBall(parts[2 * k], parts[2 * k + 1]));
  };
}

function isInside(inner: readonly Enclosure[], outer: readonly Enclosure[]): boolean {
  return inner.every(({ lower, upper }, part) => holds(outer[part], lower) && holds(outer[part], upper));
}

/** The narrower roots, each at the place of a wider one that holds it; undefined if they cannot be matched so. */
function inOrderOf(wide: readonly ComplexBall[], narrow: readonly ComplexBall[]): ComplexBall[] | undefined {
  const boxOf = ({ re, im }: ComplexBall): Enclosure[] => [re.enclosure(), im.enclosure()];
  const left = narrow.map((root) => ({ root, box: boxOf(root) }));
  const matched: ComplexBall[] = [];
  for (const outer of wide.map(boxOf)) {
    const isPoint = outer.every(({ lower, upper }) => lower.equals(upper));
    const place = left.findIndex(({ box }) => (isPoint ? isInside(outer, box) : isInside(box, outer)));
    if (place < 0) return undefined;
    matched.push(left.splice(place, 1)[0].root);
  }
  return matched;
}

/** In no order, or undefined if this route cannot give them to `bits` bits. */
export function verifiedGeneralEigenvalues(
  a: Matrix,
  entries: Entries,
  bits: number,
): Eigenvalue[] | undefined {
  const route = routeOf(a, entries);
  const first = route?.(bits);
  if (!route || !first) return undefined;
  const slowly = once(() =>
    asLastResort(a, SPECTRUM_CAUSE, () => integerRoots(integerPolynomial(a as Matrix<Rational>))),
  );
  let latest = first;
  const roots: Roots = (wanted) => {
    for (let finer = wanted; ; finer *= 2) {
      requireBits(finer);
      const matched = inOrderOf(latest, route(finer) ?? slowly()(finer));
      if (!matched) continue;
      latest = matched;
      return matched;
    }
  };
  return rootsAsValues(a, roots, first, bits);
}
