/** Which of a table's first columns are not numbers of the matrix. */
import { type Reading, refusal } from "./array.js";
import { isCounting, isFilled, isWhole, isWord, widthOf } from "./cell-kinds.js";
import type { Row } from "./cells.js";

const INDEX_TITLE = /^(?:#|i|id|idx|index|row|row[ ._]?(?:id|names?)|no\.?|nr\.?|unnamed: 0|\.\.\.1)$/i;

export interface Layout {
  readonly heading?: Row;
  readonly body: readonly Row[];
  /** The first column of numbers. */
  readonly start: number;
}

/** How many columns from `start` on are row labels. */
export function labelCount(layout: Layout, reading: Reading): number {
  const { heading, body, start } = layout;
  const width = widthOf(body[0]) - start;
  const first = body.map(({ cells }) => cells[start]);
  if (width < 2) return 0;
  if (first.every(isWord) || body.every(({ hasQuotedIndex }) => hasQuotedIndex)) return 1;
  const titles = heading?.cells.slice(start, widthOf(heading)) ?? [];
  const names = titles.filter(isFilled);
  // pandas and R leave the corner above the labels empty, with a cell for each level of an index.
  const corner = titles.findIndex(isFilled);
  if (corner > 0 && titles.length === width && names.length === width - corner) {
    // A frame that was read and saved again has its old index next.
    const isTwice =
      corner + 1 < width &&
      INDEX_TITLE.test(titles[corner]) &&
      isCounting(body.map(({ cells }) => cells[start + corner] ?? ""));
    return corner + Number(isTwice);
  }
  // R's write.table leaves the corner out, which a title of as many words seems to do too.
  const isShort =
    names.length === width - 1 && (heading?.cells.length ?? 0) > 1 && !/[=:]$/.test(names[width - 2]);
  if (isShort && isCounting(names.map((name) => name.replace(/^[VX]/, "")))) return 1;
  if (titles.length === width && width > 2 && isWord(titles[0]) && isCounting(titles.slice(1))) return 1;
  if (isCounting(first) && names.length === width && INDEX_TITLE.test(titles[0])) return 1;
  return untitledIndexCount(layout, isShort, names.length === width, reading);
}

/** A first column of whole numbers that nothing calls an index. Only its shape can raise a doubt. */
function untitledIndexCount(
  { body, start }: Layout,
  isShort: boolean,
  isNamed: boolean,
  reading: Reading,
): number {
  const width = widthOf(body[0]) - start;
  const first = body.map(({ cells }) => cells[start] ?? "");
  const isSquareWithout = body.length === width - 1;
  const doubt = "the first column may be an index; say --label-columns 1 or --label-columns 0";
  if (isCounting(first)) {
    const isStated = reading.headerLines !== undefined;
    if (isShort && !isStated && body.length !== width) return 1;
    const isLikely = isShort ? !isStated || isSquareWithout : isNamed && isSquareWithout && first[0] === "0";
    if (isLikely && body.length > 1) throw refusal(doubt, body[0].number);
  }
  const isAmongFloats = body.every(({ cells }) => !cells.slice(start + 1).some(isWhole));
  const isIndexLike = isCounting(first)
    ? isShort || isNamed || (isSquareWithout && isAmongFloats)
    : (isShort || (isNamed && isSquareWithout && isAmongFloats)) &&
      first.every(isWhole) &&
      new Set(first).size === first.length;
  if (isIndexLike && body.length > 1) reading.note(`${doubt}. It is taken for numbers`);
  return 0;
}
