import { isRecord } from "../../../core/record.js";
import { isComplex } from "../../../properties/catalogue/answers/spectrum.js";
/** Real or complex doubles, row by row. */
export interface DoubleArray {
  readonly shape: readonly number[];
  readonly re: readonly number[];
  readonly im?: readonly number[];
}

/** A missing value, which is null, becomes NaN. */
export function littleEndianDoubles(values: readonly unknown[]): Buffer {
  const bytes = Buffer.allocUnsafe(8 * values.length);
  for (const [i, value] of values.entries())
    bytes.writeDoubleLE(value === null ? Number.NaN : Number(value), 8 * i);
  return bytes;
}

/** Whether an answer is several named arrays. */
export const hasParts = (answer: unknown): answer is Record<string, unknown> =>
  isRecord(answer) && !isComplex(answer);
