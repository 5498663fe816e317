import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { newKernel } from "./compiled.js";

/** Fresh pages cost a sixth of the time, so one instance serves every order at which it stays within 4 MB. */
const MAX_SHARED_ORDER = 512;
let shared: ReturnType<typeof newKernel>;

function kernelFor(n: number): ReturnType<typeof newKernel> {
  if (n > MAX_SHARED_ORDER) return newKernel();
  shared ??= newKernel();
  return shared;
}

/**
 * The inverse of a nonsingular matrix, with the bits that a plain block gives, some fifteen times faster.
 * It is `undefined` without WebAssembly, and where bounds cannot show beforehand that every value stays in range.
 */
export function kernelInverse(a: Bd): number[][] | undefined {
  const n = a.rows;
  const kernel = kernelFor(n);
  if (!kernel) return undefined;
  // The places, in doubles, of a scratch line, the panels of four columns, and B.
  const panels = 4 * n;
  const b = panels + 4 * n * Math.ceil(n / 4);
  const memory = new Float64Array(kernel.reserve(8 * (b + n * n)));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) memory[b + i * n + j] = a.at(i, j);
  }
  if (!kernel.staysInRange(n, 8 * b, 0)) return undefined;
  memory.fill(0, panels, b);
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
