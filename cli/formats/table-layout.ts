/** Which cells of a table are its numbers. Whatever is passed over is noted, and a doubt is refused or noted. */
import { quoted } from "../../properties/names.js";
import { type Reading, refusal } from "./array.js";
import type { Row } from "./cells.js";
import { isNumeral } from "./numerals.js";

/** What stands where a number failed. Such a cell is neither a title nor a comment. */
export const FAILED_VALUE = /^(?:n\/?a|null|none|#(?:N\/A|[A-Z/0]+[!?]))(?![\w ])/i;
const INDEX_TITLE = /^(?:#|i|id|idx|index|row|row[ ._]?(?:id|names?)|no\.?|nr\.?|unnamed: 0|\.\.\.1)$/i;
const LABELS_TITLE = /^(?:id|index|name|label)$/i;
const TOTAL_TITLE =
  /^(?:(?:grand|sub|row|col(?:umn)?)[ _-]?)?(?:totals?|sums?|totale|totaal|summe|somme|suma|gesamt|all|[Σ∑]|合[计計]):?$/i;
const SUMMARY_LABEL = /^(?:mean|average|avg|total\W.*):?$/i;

export const isNumber = (cell: string): boolean => isNumeral(cell.replace(",", "."));
export const isFilled = (cell: string): boolean => cell !== "";
export const filled = ({ cells }: Pick<Row, "cells">): string[] => cells.filter(isFilled);
const isWord = (cell: string): boolean =>
  !isNumber(cell) && !FAILED_VALUE.test(cell) && !/^[-+−($€£]*[.\d]/.test(cell) && cell !== "";
const isWhole = (cell: string): boolean => /^[+-]?\d+$/.test(cell);
const widthOf = ({ cells }: Row): number => 1 + cells.findLastIndex(isFilled);

export interface Layout {
  readonly heading?: Row;
  readonly body: readonly Row[];
  /** The first column of numbers. */
  readonly start: number;
}

/** Whether these are 0, 1, 2, … or 1, 2, 3, …. */
function isCounting(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, i) => cell === `${first + i}`));
}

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

/** A first line of whole numbers may be a header that looks like a row. */
function doubtFirstRow([first, ...rest]: readonly Row[], reading: Reading): void {
  if (rest.length === 0) return;
  const choices = `say --header-lines ${first.number - 1} or --header-lines ${first.number}`;
  const doubt = (other: string, isLikely: boolean): void => {
    const text = `this may be a row, or ${other}; ${choices}`;
    if (isLikely) throw refusal(text, first.number);
    reading.note(`line ${first.number}: ${text}`);
  };
  const cells = filled(first);
  const below = rest.map(filled);
  const hasFractions = below.some((row) => !row.every(isWhole));

  const names = isWord(cells[0]) ? cells.slice(1) : cells;
  if (names.length > 1 && names[0] === "0" && isCounting(names)) {
    // pandas writes every float with a point or an exponent.
    const isAllFloats = below.every((row) => !row.some(isWhole));
    const isLikely =
      rest.length === names.length || (isAllFloats && names.length > 2 && rest.length + 1 !== names.length);
    if (isLikely || isAllFloats) doubt("the column numbers that pandas writes", isLikely);
  }

  // A size line need not have the table's separator.
  const sizes = cells.join(" ").split(/ *[x× ] */);
  if (!sizes.every((cell) => /^\d+$/.test(cell))) return;
  const [rows, columns = rows, count] = sizes.map(Number);
  const isIndex = (cell: string, most: number): boolean =>
    isWhole(cell) && Number(cell) >= 1 && Number(cell) <= most;
  const isEven = below.every((row) => row.length === sizes.length);
  if (
    sizes.length === 3 &&
    count === rest.length &&
    below.every(([i, j]) => isIndex(i, rows) && isIndex(j, columns))
  ) {
    const other = "the size line of a Matrix Market file that lacks its banner";
    if (!isEven || /\.(?:mtx|mm)(?:\.gz)?$/i.test(reading.path))
      throw refusal(
        `this looks like ${other}; put a line such as "%%MatrixMarket matrix coordinate real general" above it`,
        first.number,
      );
    reading.note(`line ${first.number} is taken for a row, but may be ${other}`);
  } else if (sizes.length <= 2 && below.flat().length === rows * columns && (!isEven || sizes.length === 2)) {
    if (isEven) doubt("a size line", hasFractions);
    else if (rest.length === rows && below.every((row) => row.length === columns))
      throw refusal(
        `this looks like a size line; delete it, or say --header-lines ${first.number}`,
        first.number,
      );
    else if (below.every((row) => row.length === 1))
      throw refusal(
        'this looks like a size line above a list of entries; if they run by columns, put "%%MatrixMarket matrix array real general" above it',
        first.number,
      );
  }
}

function headingCount(rows: readonly Row[], reading: Reading): number {
  let count = rows.findIndex((row) => !isWordedHeading(row, rows[rows.length - 1]));
  if (count < 0) throw refusal("there are no numbers in it");
  if (isNumberedHeading(rows[count], rows.slice(count + 1))) count++;
  else if (count === 0 || filled(rows[count - 1]).length < filled(rows[count]).length)
    doubtFirstRow(rows.slice(count), reading);
  return count;
}

/** How many columns from `start` on are row labels. */
function labelCount(layout: Layout, reading: Reading): number {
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
  const isShort = names.length === width - 1 && (heading?.cells.length ?? 0) > 1;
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
    const isTitleStated = reading.headerLines !== undefined;
    if (isShort && (isSquareWithout || (!isTitleStated && body.length !== width))) return 1;
    if (isShort ? !isTitleStated : isNamed && isSquareWithout && body.length > 1 && first[0] === "0")
      throw refusal(doubt, body[0].number);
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

const leftOf = (row: Row, column: number): Row => ({ ...row, cells: row.cells.slice(0, column) });

/** Without the named columns at the right that hold words alone. */
function withoutRemarks(layout: Layout, reading: Reading): Layout {
  const { heading, body, start } = layout;
  const title = heading ? widthOf(heading) - 1 : 0;
  const remarks = body.flatMap(({ cells }) => filled({ cells: cells.slice(title) }));
  if (!heading || title <= 0 || remarks.length === 0 || !remarks.every(isWord)) return layout;
  reading.note(`column ${title + 1} is taken for remarks`);
  return withoutRemarks(
    { heading: leftOf(heading, title), body: body.map((row) => leftOf(row, title)), start },
    reading,
  );
}

/** A row or a last column that calls itself totals is in the matrix only if the user says so. */
function withoutTotals(layout: Layout, reading: Reading): Layout {
  if (reading.totals === "keep") return layout;
  const drop = (place: string, title: string, line: number): void => {
    const text = `the ${place} ${quoted(title)} looks like totals`;
    if (reading.totals === undefined) throw refusal(`${text}; say --totals drop or --totals keep`, line);
    reading.note(`line ${line}: ${text}, and is left out`);
  };
  let { heading, body } = layout;
  const labelOf = (row: Row): string => filled(row)[0] ?? "";
  const totals = body.filter(
    (row, i) => TOTAL_TITLE.test(labelOf(row)) || (i === body.length - 1 && SUMMARY_LABEL.test(labelOf(row))),
  );
  if (totals.length < body.length) {
    for (const row of totals) drop("row", labelOf(row), row.number);
    const dropped = new Set(totals);
    body = body.filter((row) => !dropped.has(row));
  }
  const titles = heading ? filled(heading) : [];
  const title = titles.at(-1) ?? "";
  if (heading && TOTAL_TITLE.test(title) && body[0].cells.filter(isNumber).length > 2 && titles.length > 2) {
    drop("column", title, heading.number);
    const column = widthOf(body[0]) - 1;
    heading = leftOf(heading, widthOf(heading) - 1);
    // A row that is too long stays so, and is refused for that.
    body = body.map((row) => ({ ...row, cells: row.cells.toSpliced(column, 1) }));
  }
  return { ...layout, heading, body };
}

/** `stated` is the last of the lines that --header-lines passes over, which `rows` lacks. */
export function layoutOf(rows: readonly Row[], stated: Row | undefined, reading: Reading): Layout {
  const count = reading.headerLines !== undefined && rows.length > 0 ? 0 : headingCount(rows, reading);
  const body = rows.slice(count);
  if (count > 0) reading.note(`the numbers are taken to start at line ${body[0].number}`);
  // Empty columns at the left are the spreadsheet's margin.
  const margin = body.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(isFilled)),
    Number.POSITIVE_INFINITY,
  );
  const whole = { heading: stated ?? rows[count - 1], body, start: margin };
  const layout = withoutTotals(withoutRemarks(whole, reading), reading);
  if (reading.labelColumns !== undefined) return { ...layout, start: reading.labelColumns || margin };
  const labels = labelCount(layout, reading);
  if (labels > 0)
    reading.note(`the first ${labels === 1 ? "column is" : `${labels} columns are`} taken for row labels`);
  return { ...layout, start: margin + labels };
}
