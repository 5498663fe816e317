import { range } from "../../../core/lists.js";
import { refuse } from "../refusal.js";

/** An integer constant, and then the integer coefficient of each variable from 1 on, without trailing zeros. */
export type Affine = readonly number[];

/** The product of two such coefficients is exact in doubles. */
const MAX_COEFFICIENT = 2 ** 26;

export function affine(coefficients: readonly number[]): Affine {
  const form: number[] = [];
  for (const c of coefficients) {
    if (!Number.isInteger(c) || Math.abs(c) > MAX_COEFFICIENT) refuse("an index is too large");
    form.push(c | 0);
  }
  while (form.length > 1 && form[form.length - 1] === 0) form.pop();
  return form;
}

export const ZERO: Affine = [0];

export function variable(v: number): Affine {
  return range(0, v + 1).map((place) => Number(place === v));
}

export function isFixed(f: Affine): boolean {
  return f.length === 1;
}

/** Plainly so, as no variable of a cone and no counter is negative. */
export function isNeverNegative(f: Affine): boolean {
  return f.every((c) => c >= 0);
}

export function variablesIn(f: Affine): number[] {
  return range(1, f.length).filter((v) => f[v] !== 0);
}

export function add(...summands: readonly (Affine | number)[]): Affine {
  const total = [0];
  for (const f of summands) {
    if (typeof f === "number") total[0] += f;
    else for (let v = 0; v < f.length; v++) total[v] = v < total.length ? total[v] + f[v] : f[v];
  }
  return affine(total);
}

export function scale(f: Affine, factor: number): Affine {
  return affine(f.map((c) => c * factor));
}

/** f − g + shift. */
export function subtract(f: Affine, g: Affine, shift = 0): Affine {
  return add(f, scale(g, -1), shift);
}

/** f, with a form in place of one variable. */
export function replaced(f: Affine, v: number, value: Affine): Affine {
  return f[v] ? add(f.with(v, 0), scale(value, f[v])) : f;
}
