import { LastbitError } from "../../core/error.js";
import { bd } from "../algebra/elimination.js";
import { alone, type Factored, negated } from "../algebra/factored.js";
import { Provisos } from "../algebra/provisos.js";
import type { Symbols } from "../algebra/symbols.js";
import { mapBindings } from "../formula/bindings.js";
import { attempt } from "../formula/time-limit.js";
import { type FamilyFormulas, type Integers, type Member, memberWith, unknownsOf } from "./formulas.js";
import { entriesOf, withSigns } from "./matrix.js";

/** The member of a family whose real parameters are all symbols. */
export function genericMember(
  family: FamilyFormulas,
  integers: Integers,
  symbols: Symbols,
): Member<Factored> {
  return memberWith(family, integers, (parameter, count) =>
    unknownsOf(parameter, count, family.indexBase).map(({ name, range }) => symbols.parameter(name, range)),
  );
}

/** The true BD that the family's `bd` is about, as rational functions of the parameters. */
export function genericBd(family: FamilyFormulas, member: Member<Factored>, symbols: Symbols): Factored[][] {
  return bd(symbols, withSigns(family, entriesOf(family, symbols, member, symbols.work), negated));
}

/** The entries, if their expressions also give them where an `if` takes another branch than in general. */
export function entriesAcrossTies(
  family: FamilyFormulas,
  member: Member<Factored>,
  symbols: Symbols,
): Factored[][] {
  const provisos = new Provisos();
  symbols.provisos = provisos;
  const entries = entriesOf(family, symbols, member, symbols.work);
  for (const [factor, node] of provisos.ties) {
    const root = symbols.rootOf(factor);
    const agrees =
      root &&
      attempt(() => {
        const tied = (x: Factored): Factored => symbols.substituted(x, root.variable, root.value);
        const special = entriesAcrossTies(
          family,
          { ...mapBindings(member, tied), integers: member.integers },
          symbols,
        ).flat();
        return entries.flat().every((entry, k) => symbols.minus(tied(entry), special[k]).coefficient.isZero);
      });
    if (agrees !== true)
      throw new LastbitError(
        "unsupported",
        `${node.text} takes its other branch where ${symbols.text(alone(factor))} = 0, so one expression may not give the answer; give that parameter a value, or exclude this one by its bounds`,
      );
  }
  return entries;
}
