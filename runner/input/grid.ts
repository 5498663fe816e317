import type { Case } from "../../core/case.js";
import { LastbitError, located } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { inputsByName, kindOf, namesBeside } from "../../properties/catalogue/declarations/kind.js";
import { lookUp } from "../../properties/catalogue/declarations/names.js";
import { problemOf } from "../../properties/catalogue/declarations/problem-names.js";
import { loadFamily } from "../../properties/catalogue/index.js";
import { questionOf } from "../../properties/judge/ask.js";
import { requireOrderWithinReach } from "../../properties/verify/reach.js";
import { evaluateExactly, type Formula, parseFormula } from "../../symbolic/index.js";
import { type Arguments, fieldsFromFlags } from "./flags.js";

/** One family at several orders, with parameters that are formulas in the order. */
export interface Grid {
  readonly family: string;
  readonly problem: string;
  readonly orders: readonly number[];
  /** Each is NAME=FORMULA: in n, in i too for a list, and in j too for rows. */
  readonly formulas: readonly string[];
  readonly flags: Arguments["flags"];
  readonly limits: Partial<Limits>;
}

interface Spelt {
  readonly name: string;
  readonly formula: Formula;
  /** 0 for a number, 1 for a list, 2 for rows. */
  readonly depth: number;
  readonly isParameter: boolean;
}

/** A list is as long as the order, unless the family wants one entry fewer or more. */
const LENGTH_OFFSETS = [0, -1, 1];

function offsetChoices(count: number): number[][] {
  return count === 0
    ? [[]]
    : offsetChoices(count - 1).flatMap((rest) => LENGTH_OFFSETS.map((offset) => [...rest, offset]));
}

/** The cases of a grid. Each formula is evaluated exactly, then rounded once; `rounded` names those that changed. */
export async function gridCases(grid: Grid): Promise<{ cases: Case[]; rounded: string[] }> {
  const family = await loadFamily(grid.family);
  const { fields = {}, reach } = problemOf(grid.family, family, grid.problem);
  const fixed = fieldsFromFlags(grid.flags, grid.family, family, grid.problem);
  const unspelt = Object.keys(fields).filter(
    (name) =>
      kindOf(fields[name]).role === "right-hand-side" &&
      !(name in fixed) &&
      !grid.formulas.some((text) => text.split("=")[0].trim() === name),
  );
  const spelt = [...grid.formulas, ...unspelt.map((name) => `${name}=(-1)^i`)].map((text): Spelt => {
    const [, name, written] = /^\s*(\w+)\s*=(.*)$/s.exec(text) ?? [];
    if (name === undefined)
      throw new LastbitError(
        "invalid-input",
        "--param must be a name and a formula, such as 'nodes=(i+1)/(n+1)'",
      );
    const { depth } = kindOf(lookUp("parameter", name, inputsByName(family.params, fields)));
    const formula = located(`--param ${name}`, () =>
      parseFormula(written, ["n", "i", "j"].slice(0, depth + 1)),
    );
    const parameter = namesBeside(family.params, fields)[name];
    return {
      name: parameter ?? namesBeside(fields ?? {}, family.params)[name],
      formula,
      depth,
      isParameter: parameter !== undefined,
    };
  });

  const rounded = new Set<string>();
  const valueIn = (each: Spelt, n: number, length: number, indices: number[] = []): unknown => {
    const { name, formula, depth } = each;
    if (indices.length < depth)
      return Array.from({ length }, (_, k) => valueIn(each, n, length, [...indices, k]));
    const [i = 0, j = 0] = indices;
    const exact = located(`--param ${name}`, () => evaluateExactly(formula, { n, i, j }));
    const value = located(`--param ${name}`, () => toDouble(exact));
    if (!Number.isFinite(value) || (Math.abs(value) < 2 ** -1022 && !exact.enclose(1).lower.isZero)) {
      throw new LastbitError("out-of-range", `--param ${name} is out of the range of doubles at order ${n}`);
    }
    if (!exact.exact()?.equals(value)) rounded.add(name);
    return value;
  };

  const caseAt = async (n: number): Promise<Case> => {
    let refusal: unknown;
    for (const offsets of offsetChoices(spelt.filter(({ depth }) => depth === 1).length)) {
      const values = spelt.map((each): [Spelt, unknown] => [
        each,
        valueIn(each, n, n + (each.depth === 1 ? (offsets.shift() ?? 0) : 0)),
      ]);
      const part = (isParameter: boolean): object =>
        Object.fromEntries(
          values
            .filter(([each]) => each.isParameter === isParameter)
            .map(([{ name }, value]) => [name, value]),
        );
      const params = { ...("n" in family.params && { n }), ...fixed.params, ...part(true) };
      const record = {
        id: `n=${n}`,
        family: grid.family,
        ...fixed,
        params,
        problem: grid.problem,
        ...part(false),
      } as Case;
      try {
        const { rows } = (await questionOf(record)).size;
        if (rows === n || "n" in family.params) return record;
        refusal ??= new LastbitError(
          "invalid-input",
          `the parameters give order ${rows}, not ${n}; --param spells a list for each order`,
        );
      } catch (thrown) {
        refusal ??= thrown;
      }
    }
    throw refusal;
  };

  // Lists cost little, and are refused in their turn.
  if (spelt.some(({ depth }) => depth > 1)) {
    const maxOrder = grid.orders.reduce((a, b) => Math.max(a, b), 0);
    await requireOrderWithinReach({ ...grid, maxOrder }, reach, caseAt);
    rounded.clear();
  }
  const cases: Case[] = [];
  for (const n of grid.orders) cases.push(await caseAt(n));
  return { cases, rounded: [...rounded] };
}
