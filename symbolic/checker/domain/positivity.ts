/**
 * From real parameters in general position to all within their bounds. Where no divisor vanishes, both the matrix and
 * the product of the factors that `bd` states are continuous, so they are equal there too.
 */
import { constant, isZero, over } from "../../algebra/factored.js";
import { type FamilyFormulas, PARTS, type Part } from "../../family/formulas.js";
import { Work } from "../../formula/work.js";
import { CHECKER_STEPS } from "../check.js";
import type { SymbolicMatrix } from "../matrix.js";
import { forAll } from "../obligation.js";
import { refuse } from "../refusal.js";
import { type Affine, add, subtract } from "../terms/affine.js";
import { type Sign, Terms } from "../terms/terms.js";

/** What holds at every order of a family whose `bd` is proved, for all parameters at which the matrix has a value. */
export interface OnDomain {
  /** Whether `bd` is the Neville BD without exception. Otherwise it may fail where a divisor or an entry of it is 0. */
  readonly allParameters: boolean;
  /** With positive pivots: `strict` if every minor is positive, and `nonnegative` if none is negative. */
  readonly totalPositivity?: "strict" | "nonnegative";
}

/** The entry of the BD at which a part is looked at, and where there is one. */
export function placeOf(part: Part, a: SymbolicMatrix): { i: Affine; j: Affine; where: Affine[] } {
  const { i } = a;
  const j = part === "pivot" ? i : a.j;
  const sides = { lower: [subtract(i, j, -1)], pivot: [], upper: [subtract(j, i, -1)] };
  return { i, j, where: [...sides[part], ...a.has(i, j)] };
}

/** Whether `visit` succeeds on every case, with no divisor that vanishes at any real parameters. */
export function holdsPointwise(
  family: FamilyFormulas,
  where: (a: SymbolicMatrix) => Affine[],
  terms: Terms,
  visit: (a: SymbolicMatrix) => void,
): boolean {
  return forAll(family, { where, isPointwise: true }, terms, visit) === undefined;
}

/** The signs that a part takes, unless it may have no value. */
function signsOf(family: FamilyFormulas, part: Part, terms: Terms): Sign[] | undefined {
  const signs: Sign[] = [];
  const isDefined = holdsPointwise(
    family,
    (a) => placeOf(part, a).where,
    terms,
    (a) => {
      const { i, j } = placeOf(part, a);
      signs.push(a.reader.signs.of(a.written(part, i, j)));
    },
  );
  return isDefined ? signs : undefined;
}

/** Neville elimination has only zeros below a multiplier that is 0. So each must be a multiple of the one above it. */
function zerosRunDown(family: FamilyFormulas, isTransposed: boolean, terms: Terms): boolean {
  const sideOf = (a: SymbolicMatrix): SymbolicMatrix => (isTransposed ? a.transposed : a);
  const where = (a: SymbolicMatrix): Affine[] => [subtract(a.i, a.j, -1), ...sideOf(a).has(add(a.i, 1), a.j)];
  return holdsPointwise(family, where, terms, (a) => {
    const [above, below] = [a.i, add(a.i, 1)].map((i) => sideOf(a).lower(i, a.j));
    if (isZero(below) || a.reader.signs.of(above).isStrict) return;
    const divisors = isZero(above) ? [] : [...over(above, below).powers].filter(([, power]) => power > 0);
    if (isZero(above) || !a.reader.signs.of({ ...constant(1), powers: new Map(divisors) }).isStrict)
      refuse("a multiplier may vanish above one that does not");
  });
}

/** For a Wronskian it is enough that its functions have values, as they are then analytic. */
function hasValues(family: FamilyFormulas, terms: Terms): boolean {
  return holdsPointwise(
    family,
    (a) => a.has(a.i, a.j),
    terms,
    (a) => (family.matrix.kind === "wronskian" ? a.generator(a.j, constant(0), 1) : a.entry(a.i, a.j, 1)),
  );
}

/** For a family of which the checker has accepted a certificate. */
export function onDomain(family: FamilyFormulas): OnDomain {
  const terms = new Terms(new Work(CHECKER_STEPS));
  const [lower, pivots, upper] = PARTS.map((part) => signsOf(family, part, terms));
  if (!lower || !upper || !pivots?.every(({ isStrict }) => isStrict)) return { allParameters: false };
  const areStrict = (signs: readonly Sign[]): boolean => signs.every(({ isStrict }) => isStrict);
  const allParameters =
    [lower, upper].every((signs, side) => areStrict(signs) || zerosRunDown(family, side === 1, terms)) &&
    hasValues(family, terms);
  const all = [...lower, ...pivots, ...upper];
  if (!all.every(({ sign }) => sign >= 0)) return { allParameters };
  return { allParameters, totalPositivity: areStrict(all) ? "strict" : "nonnegative" };
}
