/** Which of a table's first columns are not numbers of the matrix. */
import type { Reading } from "./array.js";
import { isCounting, isFilled, isNumber, isWhole, isWord, widthOf } from "./cell-kinds.js";
import type { Row } from "./cells.js";

const INDEX_TITLE = /^(?:#|id|index|row|unnamed: 0)$/i;
/** What pandas calls an index that has become a column. */
const FORMER_INDEX = /^(?:index|Unnamed: 0)$/;
/** Words that are a matrix's title, though they are as many as its columns' names would be. */
const MATRIX_TITLE = /[=:]$|(?:^| )matrix(?: |$)/i;

export interface Layout {
  readonly heading?: Row;
  readonly body: readonly Row[];
  /** The first column of numbers. */
  readonly start: number;
}

type Cells = readonly (readonly string[])[];

const columnOf = (rows: Cells, j: number): string[] => rows.map((cells) => cells[j] ?? "");
const isLabel = (cell: string): boolean => isFilled(cell) && !isNumber(cell);

/** Whether the first columns hold no fractions and tell the rows apart. */
function isKey(rows: Cells, levels: number): boolean {
  const keys = rows.map((cells) => cells.slice(0, levels));
  return (
    keys.flat().every((cell) => isWhole(cell) || isLabel(cell)) &&
    new Set(keys.map(String)).size === rows.length
  );
}

/** The names that pandas and R give to columns that have none. */
function areDefaultNames(names: readonly string[]): boolean {
  if (names[0] === "0") return isCounting(names);
  return ["V", "X"].some((letter) => names.every((name, j) => name === `${letter}${j + 1}`));
}

/**
 * pandas and R leave a cell empty for each level of an index, and name every other column. An indented title
 * looks the same, so the values must be those of an index too.
 */
function levelsBelowCorner(corner: number, names: readonly string[], rows: Cells): number {
  const first = columnOf(rows, 0);
  if (corner === 1) {
    const isNamed = names.length > 1;
    // Nothing sets the first column of a square table of integers apart.
    const isUniform =
      rows.length === names.length + 1 && rows.every((cells) => cells.filter(isFilled).every(isWhole));
    const isShuffled = isNamed && !isUniform && isKey(rows, 1);
    const isIndex = isCounting(first) || first.every(isLabel) || areDefaultNames(names) || isShuffled;
    if (!isIndex) return 0;
    return isNamed &&
      FORMER_INDEX.test(names[0]) &&
      isKey(
        rows.map((cells) => cells.slice(1)),
        1,
      )
      ? 2
      : 1;
  }
  const needsLevels = names.length > 1 && isKey(rows, corner) && !isKey(rows, corner - 1);
  return needsLevels || areDefaultNames(names) ? corner : 0;
}

/** How many columns from `start` on are row labels. Numbers that only may be labels stay, with a note. */
export function labelCount({ heading, body, start }: Layout, reading: Reading): number {
  const width = widthOf(body[0]) - start;
  if (width < 2) return 0;
  const rows = body.map(({ cells }) => cells.slice(start));
  const first = columnOf(rows, 0);
  const titles = heading?.cells.slice(start, widthOf(heading)) ?? [];
  const names = titles.filter(isFilled);
  const taken = (count: number, doubt = "if that is wrong"): number => {
    const columns = count === 1 ? "column is" : `${count} columns are`;
    const remedy = first.every(isNumber) ? `; ${doubt}, say --label-columns 0` : "";
    reading.note(`the first ${columns} taken for row labels${remedy}`);
    return count;
  };
  const kept = (count: number): number => {
    const columns = count === 1 ? "column" : `${count} columns`;
    reading.note(
      `the first ${columns} may be an index, but the numbers are kept; say --label-columns ${start + count} or --label-columns 0`,
    );
    return 0;
  };

  const corner = titles.length === width ? width - names.length : 0;
  const hasCorner = corner > 0 && titles.findIndex(isFilled) === corner;
  const levels = hasCorner ? levelsBelowCorner(corner, names, rows) : 0;
  if (levels > 0) return taken(levels);
  if (first.every(isWord) || body.every(({ hasQuotedIndex }) => hasQuotedIndex)) return taken(1);
  if (hasCorner) return kept(corner);

  const isStated = reading.headerLines !== undefined;
  const isNamed = names.length === width;
  // R's write.table leaves the corner out, which a title of as many words seems to do too.
  const isShort =
    names.length === width - 1 && names.length > 1 && heading?.cells.length !== body[0].cells.length;
  const isNumbered = isNamed && width > 2 && isCounting(names.slice(1));
  if (isCounting(first)) {
    if (isNamed && INDEX_TITLE.test(names[0])) return taken(1);
    if (isNumbered && (!isStated || names[1] === "0")) return taken(1);
    if (isShort && areDefaultNames(names)) return taken(1);
    if (isShort && !isStated && !MATRIX_TITLE.test(names.join(" ")))
      return taken(1, `if line ${heading?.number} is a title and not the names of the other columns`);
  }
  const isSquareWithout = body.length === width - 1;
  const mayBeIndex = isSquareWithout && rows.every((cells) => !cells.slice(1).some(isWhole));
  const isIndexLike = isCounting(first)
    ? isShort || isNamed || mayBeIndex
    : (isShort || isNumbered || (isNamed && mayBeIndex)) && isKey(rows, 1);
  return isIndexLike && body.length > 1 ? kept(1) : 0;
}
