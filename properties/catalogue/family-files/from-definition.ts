import { LastbitError } from "../../../core/error.js";
import { range } from "../../../core/lists.js";
import { requireLength } from "../../../core/size.js";
import { certify, readNumber } from "../../../oracle/library/certified.js";
import { currentLimits } from "../../../oracle/limits.js";
import { requireRows } from "../../../src/arguments.js";
import { type Member, sizeOf } from "../../../symbolic/family/formulas.js";
import { paramsOf } from "../../../symbolic/family/samples.js";
import { mapBindings } from "../../../symbolic/formula/bindings.js";
import type { Family } from "../declarations/family.js";
import type { DefinedFamily, FamilyDefinition } from "./define.js";
import { familyOf } from "./family.js";
import { familyOfFormulas } from "./from-formulas.js";
import { parseFamilyFile, parseObject, parseOutline } from "./read.js";

export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

/** The family that `defineFamily` was given. `file` is what messages call it. */
export function familyOfDefinition(file: string, definition: DefinedFamily): Family {
  const { entry, bd, claim, ...stated } = definition as FamilyDefinition;
  for (const [key, part] of Object.entries({ bd, claim })) {
    if (part !== undefined && (typeof part === "function") !== (typeof entry === "function"))
      throw new LastbitError(
        "invalid-input",
        `${file}: ${key} and the entries must both be functions, or both be formulas`,
      );
  }
  if (typeof entry !== "function") return familyOfFormulas(parseObject(file, definition, parseFamilyFile));
  const outline = parseObject(file, stated, parseOutline);
  const called = <T>(name: string, call: () => T): T => {
    try {
      return call();
    } catch (thrown) {
      if (thrown instanceof LastbitError) throw thrown;
      throw new LastbitError("program-failed", `${name} of ${file} failed: ${messageOf(thrown)}`);
    }
  };
  const checkedBd = (compute: NonNullable<typeof bd>) => (member: Member<number>) => {
    const { rows, columns } = sizeOf(outline, member.integers);
    const entries = called("bd", () => compute(paramsOf(member) as never));
    requireRows("bd", entries);
    requireLength("bd", entries, rows);
    requireLength("bd[0]", entries[0], columns);
    return entries;
  };
  return familyOf(outline, {
    entries: (member) => {
      const { rows, columns } = sizeOf(outline, member.integers);
      const params = paramsOf(mapBindings(member, (x) => certify(x, currentLimits()))) as never;
      return range(0, rows).map((i) =>
        range(0, columns).map((j) =>
          readNumber(
            called("entry", () => entry(i, j, params)),
            `entry(${i}, ${j})`,
          ),
        ),
      );
    },
    bd: bd && checkedBd(bd),
    claim: claim && {
      text: "claim",
      epsilons: (member) => called("claim", () => claim(paramsOf(member) as never)),
    },
  });
}
