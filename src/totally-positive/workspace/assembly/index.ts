import { B, STARTS, W } from "./memory";
import { mergeLower, Outcome, passPivots, passUpper } from "./steps";

export { addressOfB, addressOfStarts, addressOfX, addressOfY } from "./memory";

/** The address that the entry in column 0 of the diagonal j − i = offset has, or would have. */
function diagonal(rows: i32, offset: i32): usize {
  return B + 8 * (load<i32>(4 * (offset + rows - 1), STARTS) - max(offset, 0));
}

/** `crossDiagonals`, for the bulges least … greatest. False if a value left the range of doubles. */
export function chase(rows: i32, columns: i32, least: i32, greatest: i32, firstRow: i32): bool {
  for (let k = 0; k <= columns; k++) store<f64>(8 * k, 0, W);
  const end = min(greatest + 2, columns);
  for (let offset = end - 1 - firstRow; offset > 0; offset--) {
    const from = max(least - 1, firstRow + offset);
    if (!passUpper(diagonal(rows, offset), 8 * from, 8 * min(end, rows + offset))) return false;
  }
  if (!passPivots(diagonal(rows, 0), 8 * (least - 1), 8 * min(end, rows))) return false;
  for (let offset = -1; rows + offset >= least; offset--) {
    const outcome = mergeLower(diagonal(rows, offset), 8 * (least - 1), 8 * min(end, rows + offset));
    if (outcome !== Outcome.Moving) return outcome === Outcome.Absorbed;
  }
  return true;
}
