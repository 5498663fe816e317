import { LastbitError } from "../../core/error.js";
import type { Factored } from "../algebra/factored.js";
import { Symbols } from "../algebra/symbols.js";
import { type FamilyFormulas, type Integers, type Part, partOf, requireBd } from "../family/formulas.js";
import { genericBd, genericMember } from "../family/generic.js";
import { writtenEntry } from "../family/matrix.js";
import type { Position } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import type { Place, Witness } from "./at-points.js";
import { STEPS } from "./identity.js";

export interface WrongEntry extends Place, Position {
  readonly n: number;
  readonly part: Part;
  /**
   * The entry in the parameters, and what the formula gives. Each is left out where it cannot be had, and both
   * where the formula is wrong at special parameters only.
   */
  readonly right?: string;
  readonly written?: string;
  /** The special parameters at which it is wrong, where they are no doubles and so give no witness. */
  readonly where?: string;
  readonly witness?: Witness;
}

/** Past this order an expression is seldom short enough to read, and so is worth less work. */
const SMALL_ORDER = 10;

export function described(
  family: FamilyFormulas,
  integers: Integers,
  { i, j, where, witness }: Place & { where?: string; witness?: Witness },
  isGeneral: boolean,
): WrongEntry {
  const textOf = (value: (symbols: Symbols) => Factored): string | undefined => {
    const symbols = new Symbols(new Work(integers.n <= SMALL_ORDER ? STEPS : STEPS / 10));
    try {
      return isGeneral ? symbols.text(value(symbols)) : undefined;
    } catch (error) {
      // The entry is wrong all the same, even if the time has run out.
      if (error instanceof LastbitError) return undefined;
      throw error;
    }
  };
  const member = (symbols: Symbols) => genericMember(family, integers, symbols);
  const right = textOf(
    (symbols) => genericBd(family, member(symbols), symbols)[i - family.indexBase][j - family.indexBase],
  );
  const written = textOf((symbols) => writtenEntry(family, symbols, member(symbols), symbols.work)(i, j));
  const part = partOf(i, j);
  return {
    n: integers.n,
    i,
    j,
    part,
    ...requireBd(family)[part].at,
    ...(right !== written && { right, written }),
    ...(where && { where }),
    witness,
  };
}
