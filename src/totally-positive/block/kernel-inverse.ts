import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { newKernel } from "./compiled.js";

/**
 * The inverse of a nonsingular matrix, with the bits that a plain block gives, some fifteen times faster.
 * It is `undefined` without WebAssembly, and where bounds cannot show beforehand that every value stays in range.
 */
export function kernelInverse(a: Bd): number[][] | undefined {
  const kernel = newKernel();
  if (!kernel) return undefined;
  const n = a.rows;
  // The places, in doubles, of a scratch line, the panels of four columns, and B.
  const panels = 4 * n;
  const b = panels + 4 * n * Math.ceil(n / 4);
  const memory = new Float64Array(kernel.reserve(8 * (b + n * n)));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) memory[b + i * n + j] = a.at(i, j);
  }
  if (!kernel.staysInRange(n, 8 * b, 0)) return undefined;
  kernel.absoluteInverse(n, 8 * b, 8 * panels, 0);
  return tabulate(n, (i) => {
    const row = new Array<number>(n);
    for (let j = 0; j < n; j++) {
      const size = memory[panels + 4 * ((j >> 2) * n + i) + (j & 3)];
      // Unlike a negation, a subtraction leaves a zero positive.
      row[j] = (i + j) & 1 ? 0 - size : size;
    }
    return row;
  });
}
