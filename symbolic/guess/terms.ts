import { range } from "../../core/lists.js";
import { type Exponent, exponentsOf, type Form, formsOf, isConstant, weightOf } from "./forms.js";
import type { Data } from "./observations.js";
import { INTEGER, type Pattern } from "./patterns.js";

/** A pattern at forms of the indices, to a power; or its product as one of its integers runs up `count` steps. */
export interface Term {
  readonly pattern: Pattern;
  readonly forms: readonly Form[];
  readonly exponent: Exponent;
  readonly run?: { readonly slot: number; readonly count: Form };
}

/** The integers of each factor of a term at observation number `k`. */
export function instancesOf({ forms, run }: Term, k: number): number[][] {
  const start = forms.map(({ values }) => values[k]);
  return run
    ? range(0, run.count.values[k]).map((step) => start.with(run.slot, start[run.slot] + step))
    : [start];
}

/** Shorter formulas are preferred. */
export function costOf({ pattern, forms, exponent, run }: Term): number {
  const parts = run ? [...forms, run.count] : forms;
  return (
    4 +
    pattern.text.length / 8 +
    (run ? 3 : 0) +
    exponent.degree +
    exponent.text.length / 8 +
    parts.reduce((total, form) => total + weightOf(form), 0) / 2
  );
}

/** Every term that is worth trying for a pattern, and whose indices stay within their lists. */
export function* termsOf(pattern: Pattern, data: Data): Generator<Term> {
  const { observations, indexBase } = data;
  const exponents = exponentsOf(data);
  const [one] = exponents;
  const { slots } = pattern;
  const formsFor = (slot: number): Form[] =>
    slots[slot]
      ? formsOf(data, 1, 2, indexBase)
      : formsOf(data, slots.length === 1 ? 2 : 1, slots.length === 1 ? 3 : 2);
  const fits = (slot: number, form: Form, count?: Form): boolean => {
    const list = slots[slot];
    if (list === undefined) return true;
    // A later element need not exist at a small order.
    if (!count && isConstant(form) && form.offset !== indexBase) return false;
    return observations.every(({ member }, k) => {
      const [first, steps] = [form.values[k] - indexBase, count?.values[k] ?? 1];
      return steps <= 0 || (first >= 0 && first + steps <= (member.lists?.[list].length ?? 0));
    });
  };
  const fixed = slots.map((_, slot) => formsFor(slot).filter((form) => fits(slot, form)));
  const combinations = (choices: readonly Form[][]): Form[][] =>
    choices.reduce<Form[][]>(
      (partial, forms) => partial.flatMap((chosen) => forms.map((form) => [...chosen, form])),
      [[]],
    );

  const powers = exponents.filter(({ degree }) => slots.length === 0 || degree <= 1);
  for (const forms of combinations(fixed)) for (const exponent of powers) yield { pattern, forms, exponent };

  if (pattern.text === INTEGER) {
    const from = fixed[0].filter((form) => isConstant(form) && form.offset === 1);
    for (const count of fixed[0])
      if (Math.min(...count.values) >= 0)
        yield { pattern, forms: from, exponent: one, run: { slot: 0, count } };
    return;
  }
  for (const slot of slots.keys()) {
    const counts = formsOf(data, slots.length === 1 ? 2 : 1, 1).filter(
      (count) => !isConstant(count) && Math.min(...count.values) >= -1,
    );
    const starts = formsFor(slot);
    for (const count of counts) {
      const running = starts.filter((start) => fits(slot, start, count));
      for (const forms of combinations(fixed.with(slot, running)))
        yield { pattern, forms, exponent: one, run: { slot, count } };
    }
  }
}
