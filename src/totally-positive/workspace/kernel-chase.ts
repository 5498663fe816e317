import { raiseRangeFlag } from "../../arithmetic/range.js";
import { newKernel } from "./compiled.js";
import { type PlainStorage, spread } from "./plain-chase.js";

/** Storage in the memory of a kernel of its own, whose chase has the bits of `PlainChase` in under half the time. */
export function kernelChase(rows: number, columns: number): PlainStorage | undefined {
  const kernel = newKernel();
  if (!kernel) return undefined;
  const memory = kernel.reserve(kernel.addressOfB() + 8 * rows * columns);
  const length = Math.max(rows, columns) + 1;
  const x = new Float64Array(memory, kernel.addressOfX(), length);
  const y = new Float64Array(memory, kernel.addressOfY(), length);
  const starts = new Int32Array(memory, kernel.addressOfStarts(), rows + columns - 1);
  return {
    b: new Float64Array(memory, kernel.addressOfB(), rows * columns),
    chase(layout, bulges, firstRow) {
      spread(bulges, layout.columns, x, y);
      starts.set(layout.starts);
      const [least, greatest] = [bulges[bulges.length - 1].k, bulges[0].k];
      if (!kernel.chase(layout.rows, layout.columns, least, greatest, firstRow)) raiseRangeFlag();
    },
  };
}
