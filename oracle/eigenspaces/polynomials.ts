/** Polynomials with Gaussian integer coefficients, the constant term first. Leading zeros may stay. */
import { range } from "../../core/lists.js";
import { type Gaussian, ONE, plus, times, ZERO } from "../complex/gaussian.js";
import { countStep } from "../limits.js";

export type Coefficients = readonly Gaussian[];

/** f·g + h·k. */
export function combination(f: Coefficients, g: Coefficients, h: Coefficients, k: Coefficients): Gaussian[] {
  const sum = range(1, Math.max(f.length + g.length, h.length + k.length)).map(() => ZERO);
  const add = (left: Coefficients, right: Coefficients): void => {
    for (const [i, x] of left.entries()) {
      countStep();
      for (const [j, y] of right.entries()) sum[i + j] = plus(sum[i + j], times(x, y));
    }
  };
  add(f, g);
  add(h, k);
  return sum;
}

/** f(g(x)). */
export function composed(f: Coefficients, g: Coefficients): Gaussian[] {
  return f.reduceRight<Gaussian[]>((value, c) => combination(value, g, [c], [ONE]), []);
}
