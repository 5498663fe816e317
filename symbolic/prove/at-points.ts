import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { bd } from "../../oracle/algebra/neville.js";
import { residueRows } from "../../oracle/algebra/routes.js";
import { requireTime, withLimits } from "../../oracle/limits.js";
import { Matrix } from "../../oracle/matrix.js";
import { negate } from "../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { type FamilyFormulas, type Integers, type Member, requireBd, sizeOf } from "../family/formulas.js";
import { entriesOf, productOfFactors, withSigns, writtenBd, writtenEntry } from "../family/matrix.js";
import { isMember, paramsOf, sampleMember, wideMember } from "../family/samples.js";
import { mapBindings } from "../formula/bindings.js";
import { reals } from "../formula/reals.js";
import { attempt } from "../formula/time-limit.js";
import { FormulaError } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { agreesInResidues, isBdIn, modulo } from "./residues.js";

/** An entry of a BD, counted as the file counts. */
export interface Place {
  readonly i: number;
  readonly j: number;
}

/** Parameters at which an entry is wrong. */
export interface Witness {
  readonly params: Readonly<Record<string, number | readonly number[]>>;
  readonly right: string;
  /** Left out where the formula has no value, and `error` says why. */
  readonly written?: string;
  readonly error?: string;
}

export type Found = Place & { readonly witness: Witness };

/** Irrational values that agree this far are taken to agree. That is a test, and never part of a proof. */
const AGREEING_BITS = 200;
const GENERAL_BITS = 24;
const POINTS = 3;
/** Numbers grow with the order, and a formula that is wrong at a far order is wrong at nearly any point. */
const FAR_BITS = 10;
/** A point that is only one of many is not worth the oracle's whole effort. */
export const QUICK_LIMITS = { bits: 8192, zeroBits: 512 };
/** What an elimination in enclosures costs, over n⁴: its precision grows with the order. */
const IRRATIONAL_STEPS = 4;
const QUICK_STEPS = 1_000_000;

/** In the order of elimination: stage by stage, and outwards from the pivot. */
export function placesOf(family: FamilyFormulas, integers: Integers): Place[] {
  const { rows, columns } = sizeOf(family, integers);
  const base = family.indexBase;
  return range(base, base + rows)
    .flatMap((i) => range(base, base + columns).map((j) => ({ i, j })))
    .sort(
      (a, b) =>
        Math.min(a.i, a.j) - Math.min(b.i, b.j) || Math.max(a.i, a.j) - Math.max(b.i, b.j) || a.j - b.j,
    );
}

/** The matrix that `bd` is about. */
export function matrixAt(family: FamilyFormulas, member: Member<number>, work?: Work): Real[][] {
  const entries = entriesOf(family, reals, exactly(member), work);
  return withSigns(family, entries, negate);
}

function exactly(member: Member<number>): Member<Real> {
  return { ...mapBindings(member, Rational.of), integers: member.integers };
}

function differ(x: Real, y: Real): boolean {
  const exact = y.exact() && x.exact();
  if (exact) return !y.equals(exact);
  const [a, b] = [x.enclose(AGREEING_BITS), y.enclose(AGREEING_BITS)];
  return a.upper.compare(b.lower) < 0 || b.upper.compare(a.lower) < 0;
}

function valueText(x: Real): string {
  const exact = x.exact()?.toString();
  return exact !== undefined && exact.length <= 60 ? exact : toDecimal(x, 30);
}

/** Whether an error is the fault of the formula, and not one of a limit. */
function isFaultOfFormula(error: unknown): error is FormulaError {
  return error instanceof FormulaError && (error.code === "invalid-input" || error.code === "outside-domain");
}

/** Against the oracle's BD, which shares no elimination with the symbolic one. Throws if there is none. */
function firstWrong(
  family: FamilyFormulas,
  member: Member<number>,
  places: readonly Place[] = placesOf(family, member.integers),
  work?: Work,
): Found | undefined {
  const truth = bd(Matrix.fromRows(matrixAt(family, member, work)));
  const written = writtenEntry(family, reals, exactly(member), work);
  for (const { i, j } of places) {
    requireTime();
    const right = truth[i - family.indexBase][j - family.indexBase];
    const found = (what: object) => ({
      i,
      j,
      witness: { params: paramsOf(member), right: valueText(right), ...what },
    });
    try {
      const value = written(i, j);
      if (differ(right, value)) return found({ written: valueText(value) });
    } catch (error) {
      if (!isFaultOfFormula(error)) throw error;
      return found({ error: error.message });
    }
  }
  return undefined;
}

/** The same entry at the shortest parameters that also show it wrong. */
function shortened(family: FamilyFormulas, found: Found, memberOf: (bits: number) => Member<number>): Found {
  for (const member of [0, 1, 2, 4].map(memberOf).filter((each) => isMember(family, each))) {
    try {
      const short = firstWrong(family, member, [found]);
      if (short && "error" in short.witness === "error" in found.witness) return short;
    } catch (error) {
      // Short numbers may meet a pole or a zero pivot that general ones do not.
      if (!(error instanceof LastbitError)) throw error;
    }
  }
  return found;
}

function hasReals({ params }: FamilyFormulas): boolean {
  return params.some(({ kind }) => kind !== "integer");
}

function generalMember(family: FamilyFormulas, integers: Integers, bits: number, seed = 0): Member<number> {
  const member = sampleMember(family, integers, bits, seed);
  if (isMember(family, member)) return member;
  throw new LastbitError(
    "undecided",
    "the bounds of the parameters leave too few doubles for a random point",
  );
}

/** The first entry of `bd` that is wrong at a few random points, in exact arithmetic. */
export function wrongAtPoints(
  family: FamilyFormulas,
  integers: Integers,
  places = placesOf(family, integers),
): Found | undefined {
  for (let seed = 0; seed < (hasReals(family) ? POINTS : 1); seed++) {
    const wrong = firstWrong(family, generalMember(family, integers, GENERAL_BITS, seed), places);
    if (wrong) return shortened(family, wrong, (bits) => sampleMember(family, integers, bits));
  }
  return undefined;
}

/** The first entry in which the product of the factors is not the matrix, at a random point. */
export function wrongProductAtPoint(family: FamilyFormulas, integers: Integers): Found | undefined {
  const member = generalMember(family, integers, GENERAL_BITS);
  const a = matrixAt(family, member);
  const product = productOfFactors(family, reals, (factor) => matrixAt(factor, member));
  for (const { i, j } of placesOf(family, integers)) {
    const [right, written] = [a, product].map((rows) => rows[i - family.indexBase][j - family.indexBase]);
    if (withLimits(QUICK_LIMITS, () => differ(right, written)))
      return {
        i,
        j,
        witness: { params: paramsOf(member), right: valueText(right), written: valueText(written) },
      };
  }
  return undefined;
}

/** The first entry that is wrong there. None is where the matrix has no BD, or where that is too hard to tell. */
export function wrongAtSpecialPoint(family: FamilyFormulas, member: Member<number>): Found | undefined {
  const found = attempt(() =>
    withLimits(QUICK_LIMITS, () => firstWrong(family, member, undefined, new Work(QUICK_STEPS))),
  );
  return found instanceof LastbitError ? undefined : found;
}

/** At random points of other signs and sizes than those of `wrongAtPoints`. */
export function wrongElsewhere(family: FamilyFormulas, integers: Integers): Found | undefined {
  for (let seed = 0; seed < (!hasReals(family) ? 0 : integers.n <= 3 ? 8 : 2); seed++) {
    const member = wideMember(family, integers, GENERAL_BITS, seed);
    const wrong = isMember(family, member) && wrongAtSpecialPoint(family, member);
    if (wrong) return shortened(family, wrong, (bits) => wideMember(family, integers, bits, seed));
  }
  return undefined;
}

/** For a formula whose values are too long to compute, which a slip in an exponent can make them. */
function wrongInResidues(family: FamilyFormulas, member: Member<number>, a: Rational[][]): Found | undefined {
  const { field, residues } = residueRows(a);
  const arithmetic = modulo(field);
  const residueOf = (x: Rational): number => arithmetic.rational(x, requireBd(family).pivot);
  const reduced = { ...mapBindings(member, (x) => residueOf(Rational.of(x))), integers: member.integers };
  const written = writtenBd(family, arithmetic, reduced, new Work(QUICK_STEPS));
  if (isBdIn(field, residues, written)) return undefined;
  const truth = bd(Matrix.fromRows(a));
  for (const { i, j } of placesOf(family, member.integers)) {
    const [row, column] = [i - family.indexBase, j - family.indexBase];
    const right = truth[row][column].exact();
    if (right && !field.isZero(field.minusDot(residueOf(right), [written[row][column]], [field.one])))
      return {
        i,
        j,
        witness: {
          params: paramsOf(member),
          right: valueText(right),
          written: "another number, too long to write",
        },
      };
  }
  return undefined;
}

/** Rational entries are first eliminated modulo a prime, which is far quicker. */
function wrongWithin(
  family: FamilyFormulas,
  integers: Integers,
  bits: number,
  work: Work,
): Found | undefined {
  const { rows, columns } = sizeOf(family, integers);
  const updates = rows * columns * Math.min(rows, columns);
  work.spend(updates / 4);
  const member = generalMember(family, integers, bits);
  const a = matrixAt(family, member, work);
  const written = attempt(() => writtenBd(family, reals, exactly(member), work));
  const isRational = (values: Real[][]): values is Rational[][] =>
    values.flat().every((x) => x instanceof Rational);
  if (written instanceof LastbitError && !isFaultOfFormula(written)) {
    const wrong = isRational(a) && wrongInResidues(family, member, a);
    if (wrong) return wrong;
    throw written;
  }
  if (Array.isArray(written) && isRational(a) && isRational(written)) {
    if (agreesInResidues(a, written)) return undefined;
  } else if (Array.isArray(written)) work.spend(IRRATIONAL_STEPS * updates * rows);
  const wrong = withLimits(isRational(a) ? {} : QUICK_LIMITS, () => firstWrong(family, member));
  return wrong && shortened(family, wrong, (bits) => sampleMember(family, integers, bits));
}

/** At one random point, within a budget. */
export function wrongAtOnePoint(family: FamilyFormulas, integers: Integers, work: Work): Found | undefined {
  const found = attempt(() => wrongWithin(family, integers, FAR_BITS, work));
  // Short numbers may meet a lone pole or a zero pivot, which a point in general position does not.
  const hasNoValue =
    found instanceof LastbitError ? found.code === "outside-domain" : found?.witness.error !== undefined;
  if (hasNoValue) return wrongWithin(family, integers, GENERAL_BITS, work);
  if (found instanceof LastbitError) throw found;
  return found;
}
