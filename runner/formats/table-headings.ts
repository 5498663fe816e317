/** Which of a table's first lines are not rows of numbers. */
import { type Reading, refusal } from "./array.js";
import { filled, isCounting, isFilled, isNumber, isWhole, isWord, widthOf } from "./cell-kinds.js";
import type { Row } from "./cells.js";

const LABELS_TITLE = /^(?:id|index|name|label)$/i;

/** Column numbers above row labels. The corner is empty, names the labels, or between blanks is left out. */
function isNumberedHeading(row: Row, below: readonly Row[]): boolean {
  const last = below.at(-1);
  if (last === undefined) return false;
  const labels = below.map(({ cells }) => cells[0]);
  const [corner, ...numbers] = row.cells.slice(0, widthOf(row));
  if (widthOf(row) === widthOf(last) - 1)
    return (
      numbers.length > 0 &&
      corner === "0" &&
      isCounting([corner, ...numbers]) &&
      labels[0] === "0" &&
      isCounting(labels)
    );
  if (widthOf(row) !== widthOf(last) || numbers.length === 0) return false;
  if (LABELS_TITLE.test(corner) && labels.every(isWord)) return true;
  if (!isCounting(numbers)) return false;
  if (corner === "" && numbers[0] === "0") return labels.some(isFilled);
  if (corner === "") return numbers.length > 1 && (isCounting(labels) || labels.every(isWord));
  return isWord(corner) && numbers.length > 1 && isCounting(labels);
}

/** A title, a line of column names or units, or a detail such as "Exported,2024". */
function isWordedHeading(row: Row, last: Row): boolean {
  const cells = filled(row);
  const numbers = cells.filter(isNumber).length;
  if (numbers === 0) return cells.some(isWord);
  return isWord(cells[0]) && 2 * numbers <= cells.length && cells.length !== filled(last).length;
}

const doubtOf = ({ number }: Row, other: string): string =>
  `this may be a row, or ${other}; say --header-lines ${number - 1} or --header-lines ${number}`;

function noteDoubt(row: Row, other: string, reading: Reading): void {
  reading.note(`line ${row.number}: ${doubtOf(row, other)}. It is taken for a row`);
}

function doubtColumnNumbers(first: Row, height: number, hasTitle: boolean, reading: Reading): void {
  const cells = filled(first);
  const names = isWord(cells[0]) ? cells.slice(1) : cells;
  if (names[0] !== "0" || !isCounting(names)) return;
  const other = "the column numbers that pandas writes";
  // This is how to_csv(index=False) writes a square matrix.
  if (names === cells && !hasTitle && height === names.length && height > 1)
    throw refusal(doubtOf(first, other), first.number);
  noteDoubt(first, other, reading);
}

function doubtSizeLine(first: Row, below: readonly string[][], reading: Reading): void {
  // A size line need not have the table's separator.
  const sizes = filled(first)
    .join(" ")
    .split(/ *[x× ] */);
  if (sizes.length > 3 || !sizes.every((cell) => /^\d+$/.test(cell))) return;
  const [rows, columns = rows, count] = sizes.map(Number);
  const areOf = (width: number): boolean => below.every((row) => row.length === width);
  const lacksBanner = (format: string): Error =>
    refusal(
      `this looks like the size line of a Matrix Market file that lacks its banner; if so, put a line such as "%%MatrixMarket matrix ${format} real general" above it`,
      first.number,
    );
  if (count !== undefined) {
    const isIndex = (cell: string, most: number): boolean =>
      isWhole(cell) && Number(cell) >= 1 && Number(cell) <= most;
    if (count !== below.length || !below.every(([i, j]) => isIndex(i, rows) && isIndex(j, columns))) return;
    if (!areOf(3) || /\.(?:mtx|mm)(?:\.gz)?$/i.test(reading.path)) throw lacksBanner("coordinate");
    reading.note(
      `line ${first.number} is taken for a row, but may be the size line of a Matrix Market file that lacks its banner`,
    );
  } else if (below.length === rows && areOf(columns)) {
    if (columns !== filled(first).length || !filled(first).every(isNumber))
      throw refusal(
        `this looks like a size line; delete it, or say --header-lines ${first.number}`,
        first.number,
      );
    if (columns === 2) noteDoubt(first, "a size line", reading);
  } else if (sizes.length === 2 && below.length === rows * columns && areOf(1)) {
    throw lacksBanner("array");
  }
}

export function headingCount(rows: readonly Row[], reading: Reading): number {
  const count = rows.findIndex((row) => !isWordedHeading(row, rows[rows.length - 1]));
  if (count < 0) throw refusal("there are no numbers in it");
  const [first, ...rest] = rows.slice(count);
  if (isNumberedHeading(first, rest)) return count + 1;
  // Below the columns' names there is no other header.
  if (rest.length > 0 && (count === 0 || filled(rows[count - 1]).length < filled(first).length)) {
    const below = rest.map(filled);
    doubtColumnNumbers(first, below.length, count > 0, reading);
    doubtSizeLine(first, below, reading);
  }
  return count;
}
