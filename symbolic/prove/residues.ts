import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import type { Field, ResidueField } from "../../oracle/algebra/fields.js";
import { residueRows } from "../../oracle/algebra/routes.js";
import { requireTime } from "../../oracle/limits.js";
import { Rational } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "../formula/arithmetic.js";

function noResidue(): never {
  throw new LastbitError("too-large", "the formula is too large to evaluate exactly, and has no residue");
}

/** Rationals modulo a prime, in which q^(10^9) is short. Two whose residues differ are certainly unequal. */
export function modulo(field: ResidueField): Arithmetic<number> {
  const rational = (value: Rational): number => field.of(value) ?? noResidue();
  const minus = (x: number, y: number): number => field.minusDot(x, [y], [field.one]);
  const over = (x: number, y: number): number => (field.isZero(y) ? noResidue() : field.divider(y)(x));
  const integerPower = (x: number, exponent: number): number =>
    exponent < 0
      ? over(field.one, integerPower(x, -exponent))
      : [...exponent.toString(2)].reduce<number>(
          (power, bit) => field.times(field.times(power, power), bit === "1" ? x : field.one),
          field.one,
        );
  return {
    integer: (value) => rational(Rational.of(value)),
    rational,
    negate: (x) => field.negated(x),
    plus: (x, y) => minus(x, field.negated(y)),
    minus,
    times: (x, y) => field.times(x, y),
    over,
    integerPower,
    pi: noResidue,
    power: noResidue,
    elementary: noResidue,
    compare: noResidue,
    asRational: noResidue,
  };
}

/** Whether Neville elimination of the rows has the pivots and the lower multipliers of `bd`. */
function eliminates(field: Field<number>, a: Rows<number>, bd: Rows<number>): boolean {
  const rows = a.map((row) => [...row]);
  const isZero = (x: number, multiplier: number, y: number): boolean =>
    field.isZero(field.minusDot(x, [multiplier], [y]));
  for (let k = 0; k < Math.min(a.length, a[0].length); k++) {
    requireTime();
    if (!isZero(rows[k][k], field.one, bd[k][k])) return false;
    for (let i = rows.length - 1; i > k; i--) {
      const [row, above, multiplier] = [rows[i], rows[i - 1], bd[i][k]];
      if (!isZero(row[k], multiplier, above[k]) || field.isZero(row[k]) !== field.isZero(multiplier))
        return false;
      for (let j = k + 1; j < row.length; j++) row[j] = field.minusDot(row[j], [multiplier], [above[j]]);
    }
  }
  return true;
}

export function isBdIn(field: Field<number>, a: Rows<number>, bd: Rows<number>): boolean {
  return eliminates(field, a, bd) && eliminates(field, transposed(a), transposed(bd));
}

/** Whether `bd` is the BD of `a` modulo a prime: a quick test, which the oracle must confirm where it fails. */
export function agreesInResidues(a: Rows<Rational>, bd: Rows<Rational>): boolean {
  const { field, residues } = residueRows([...a, ...bd]);
  return isBdIn(field, residues.slice(0, a.length), residues.slice(a.length));
}
