import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { createJiti } from "jiti";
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
import type { FamilyDefinition } from "./define.js";
import { familyOf } from "./family.js";
import { outlineOfObject } from "./read.js";

const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

async function definitionIn(file: string): Promise<FamilyDefinition> {
  if (!existsSync(file))
    throw new LastbitError("invalid-input", `cannot read ${file}: there is no such file`);
  // The module must share our classes, whichever copy of lastbit lies beside it, if any does.
  const virtualModules = {
    lastbit: await import("../../../src/index.js"),
    "lastbit/oracle": await import("../../../oracle/index.js"),
    "lastbit/properties": await import("./define.js"),
  };
  const exported = await createJiti(import.meta.url, { fsCache: false, virtualModules })
    .import<Partial<FamilyDefinition> | undefined>(resolve(file), { default: true })
    .catch((thrown) => {
      throw new LastbitError("invalid-input", `${file} does not load: ${messageOf(thrown)}`);
    });
  if (typeof exported?.entry === "function") return exported as FamilyDefinition;
  throw new LastbitError(
    "invalid-input",
    `the default export of ${file} must come from defineFamily, with a function "entry"`,
  );
}

/** The family that is the default export of a TypeScript or JavaScript module. */
export async function familyInModule(file: string): Promise<Family> {
  const { entry, bd, claim, ...stated } = await definitionIn(file);
  const outline = outlineOfObject(file, stated);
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
