import { LastbitError } from "../../core/error.js";
import { bd } from "../../oracle/algebra/neville.js";
import { withLimits } from "../../oracle/limits.js";
import { Matrix } from "../../oracle/matrix.js";
import { sign } from "../../oracle/numbers/arithmetic.js";
import { alone } from "../algebra/factored.js";
import { Symbols } from "../algebra/symbols.js";
import type { FamilyFormulas, Integers, Member } from "../family/formulas.js";
import { genericMember } from "../family/generic.js";
import { writtenBd } from "../family/matrix.js";
import { integerChoices } from "../family/samples.js";
import { type Locus, someMembersOn } from "../family/special-points.js";
import { attempt } from "../formula/time-limit.js";
import { Work } from "../formula/work.js";
import { matrixAt, QUICK_LIMITS } from "./at-points.js";

/** The divisors are read off at no higher order, where they are few and short. */
export const SINGULARITY_ORDER = 5;
const STEPS = 500_000;
const MAX_LOCI = 8;
const POINTS_ON_A_LOCUS = 3;

/** Where a divisor of `bd` can vanish, or an `if` in it meets a tie. */
function lociOf(family: FamilyFormulas, integers: Integers): Locus[] {
  const symbols = new Symbols(new Work(STEPS));
  const { divisors, ties } = symbols.provisos;
  // What was met before a limit or an undecided branch is still worth drawing.
  attempt(() => writtenBd(family, symbols, genericMember(family, integers, symbols), symbols.work));
  symbols.work.renew();
  const factors = attempt(() =>
    [...divisors.keys(), ...ties.keys()].flatMap((each) => symbols.vanishingIn(alone(each))),
  );
  if (factors instanceof LastbitError) return [];
  return [...new Set(factors)]
    .slice(0, MAX_LOCI)
    .map(({ polynomial }) => ({ polynomial, names: symbols.names }));
}

function isNonsingularAndTotallyPositive(family: FamilyFormulas, member: Member<number>): boolean {
  const holds = (): boolean =>
    bd(Matrix.fromRows(matrixAt(family, member))).every((row, i) =>
      row.every((x, j) => sign(x) >= (i === j ? 1 : 0)),
    );
  return attempt(() => withLimits(QUICK_LIMITS, holds)) === true;
}

/** Members at which `bd` divides by zero or meets a tie, and yet the matrix is one that the engine must take. */
export function singularMembers(family: FamilyFormulas, n: number): Member<number>[] {
  return integerChoices(family, n)
    .flatMap((integers) =>
      lociOf(family, { ...integers, n: Math.min(n, SINGULARITY_ORDER) }).flatMap((locus) =>
        someMembersOn(family, integers, locus, POINTS_ON_A_LOCUS),
      ),
    )
    .filter((member) => isNonsingularAndTotallyPositive(family, member));
}
