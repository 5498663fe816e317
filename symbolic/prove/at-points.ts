import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { bd } from "../../oracle/algebra/neville.js";
import { Matrix } from "../../oracle/matrix.js";
import { negate, real } from "../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { type FamilyFormulas, type Integers, type Member, sizeOf } from "../family/formulas.js";
import { entriesOf, withSigns, writtenEntry } from "../family/matrix.js";
import { paramsOf, sampleMember } from "../family/samples.js";
import { mapBindings } from "../formula/bindings.js";
import { reals } from "../formula/reals.js";
import { FormulaError } from "../formula/tree.js";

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

/** Irrational values that agree this far are taken to agree. That is a test, and never part of a proof. */
const AGREEING_BITS = 200;
const GENERAL_BITS = 24;
export const POINTS = 3;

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

/** The oracle's BD of the matrix that `bd` is about. It shares no elimination with the symbolic one. */
function trueBdAt(family: FamilyFormulas, member: Member<number>): Real[][] {
  const entries = entriesOf(family, reals, { ...mapBindings(member, real), integers: member.integers });
  return bd(Matrix.fromRows(withSigns(family, entries, negate)));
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

function firstWrong(
  family: FamilyFormulas,
  member: Member<number>,
  places: readonly Place[],
): (Place & { witness: Witness }) | undefined {
  const truth = trueBdAt(family, member);
  const written = writtenEntry<Real>(family, reals, {
    ...mapBindings(member, Rational.of),
    integers: member.integers,
  });
  for (const { i, j } of places) {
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
function shortened(family: FamilyFormulas, integers: Integers, place: Place, witness: Witness): Witness {
  for (const bits of [0, 1, 2, 4]) {
    try {
      const short = firstWrong(family, sampleMember(family, integers, bits), [place])?.witness;
      if (short && "error" in short === "error" in witness) return short;
    } catch (error) {
      // Short numbers may meet a pole or a zero pivot that general ones do not.
      if (!(error instanceof LastbitError)) throw error;
    }
  }
  return witness;
}

/** The first entry of `bd` that is wrong at a few random points, in exact arithmetic. */
export function wrongAtPoints(
  family: FamilyFormulas,
  integers: Integers,
  places = placesOf(family, integers),
): (Place & { witness: Witness }) | undefined {
  const points = family.params.some(({ kind }) => kind !== "integer") ? POINTS : 1;
  for (let seed = 0; seed < points; seed++) {
    const wrong = firstWrong(family, sampleMember(family, integers, GENERAL_BITS, seed), places);
    if (wrong) return { ...wrong, witness: shortened(family, integers, wrong, wrong.witness) };
  }
  return undefined;
}
