/** Tables of numbers as spreadsheets and programs save them. */
import { quoted } from "../../properties/catalogue/declarations/names.js";
import type { Line } from "../input/text.js";
import { type Entry, entryCount, type NumericArray, type Reading, refusal } from "./array.js";
import { FAILED_VALUE, filled, isFilled, isNumber } from "./cell-kinds.js";
import { headingOf, type Row, rowsOf } from "./cells.js";
import { ALL_EXACT, Numerals } from "./numerals.js";
import { layoutOf } from "./table-layout.js";

const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const isComment = (text: string): boolean => /^(?:[#%]|\/\/)/.test(text) && !FAILED_VALUE.test(text);

/** The decimal mark. "1,234" and "1.234" are thousands in one country and a fraction in another. */
function hasDecimalCommas(body: readonly Row[], separator: string, { decimalMark }: Reading): boolean {
  if (decimalMark !== undefined) return decimalMark === "comma";
  const holding = (mark: string): { cell: string; number: number }[] =>
    body.flatMap(({ cells, number }) =>
      cells.filter((cell) => cell.includes(mark)).map((cell) => ({ cell, number })),
    );
  const commas = holding(",");
  const doubtful = commas.length > 0 || separator !== ";" ? commas : holding(".");
  if (doubtful.length > 0 && doubtful.every(({ cell }) => MAYBE_THOUSANDS.test(cell))) {
    const [{ cell, number }] = doubtful;
    throw refusal(
      `the mark in ${quoted(cell)} may group thousands; if it does not, say --decimal-mark`,
      number,
    );
  }
  if (commas.length > 0 && separator === ";" && body.every((row) => filled(row).length === 1))
    throw refusal("this may be rows that lack their brackets; for one column, say --decimal-mark comma");
  return commas.some(({ cell }) => isNumber(cell));
}

function numeralIn(cell: string, place: string, hasCommas: boolean, separator: string): string {
  const refuse = (reason: string): Error => refusal(reason, place);
  if (cell === "") throw refuse("the cell is empty");
  if (/\d[\s']\d|\d[.,]\d+[.,]\d/.test(cell))
    throw refuse(`${quoted(cell)} is not one number; save it with no thousands separators`);
  if (cell.includes(hasCommas ? "." : ","))
    throw refuse(`${quoted(cell)} does not have the decimal ${hasCommas ? "comma" : "point"} of this file`);
  if (separator === "," && /^0\d/.test(cell))
    throw refuse(
      `${quoted(cell)} looks like the rest of a number with a comma in it; say --decimal-mark comma, or save it with points`,
    );
  return cell.replace(",", ".");
}

/** Whether the last of three or more rows is the sum of the others, as far as a spreadsheet's digits tell. */
function endsWithSums(entries: readonly Entry[], [rows, columns]: readonly number[]): boolean {
  const sums = new Float64Array(columns);
  const sizes = new Float64Array(columns);
  for (const [k, entry] of entries.entries()) {
    sums[k % columns] += (k < (rows - 1) * columns ? 1 : -1) * Number(entry);
    sizes[k % columns] += Math.abs(Number(entry));
  }
  return rows > 2 && columns > 1 && sums.every((sum, j) => Math.abs(sum) <= 1e-13 * sizes[j]);
}

export function readDelimited(lines: readonly Line[], reading: Reading): NumericArray {
  const { headerLines = 0 } = reading;
  const uncommented = lines.filter(({ text }) => !isComment(text.trim()));
  const kept = uncommented.filter(({ number }) => number > headerLines);
  const { rows, separator } = rowsOf(kept, reading.decimalMark === "comma");
  const stated = uncommented.findLast(({ text, number }) => number <= headerLines && /[\p{L}\d]/u.test(text));
  const { heading, body, start } = layoutOf(rows, stated && headingOf(stated, separator), reading);

  // Empty columns at the right are the spreadsheet's margin, unless the header names them.
  const isAligned = heading?.cells.length === body[0].cells.length;
  const named = isAligned ? heading.cells.findLastIndex(isFilled) : 0;
  const end = Math.max(start, 1 + Math.max(named, body[0].cells.findLastIndex(isFilled)));
  const shape = [body.length, end - start];
  entryCount(shape);

  if (heading === undefined && body.length > 1 && body[0].cells[start] === "")
    throw refusal(
      `the cell is empty; if this line is a header, say --header-lines ${body[0].number}`,
      `${body[0].number}, column ${start + 1}`,
    );

  const table = body.map(({ cells, number }) => ({ number, cells: cells.slice(start) }));
  const hasCommas = hasDecimalCommas(table, separator, reading);
  if (hasCommas) reading.note("commas are taken for decimal marks");
  const numerals = new Numerals(reading, ALL_EXACT);
  const entries = table.flatMap(({ cells, number }) => {
    const length = Math.max(1 + cells.findLastIndex(isFilled), Math.min(cells.length, shape[1]));
    const read = cells.slice(0, length).map((cell, j) => {
      const place = `${number}, column ${start + j + 1}`;
      return numerals.read(numeralIn(cell, place, hasCommas, separator), place);
    });
    if (length === shape[1]) return read;
    const hint =
      separator === "," && length + shape[1] === 3 ? "; for one column, say --decimal-mark comma" : "";
    throw refusal(
      `this row has ${length} entries, but line ${body[0].number} has ${shape[1]}${hint}`,
      number,
    );
  });
  numerals.noteShortDigits();
  if ((heading || start > 0) && reading.totals !== "keep" && endsWithSums(entries, shape))
    reading.note(
      `line ${body.at(-1)?.number} is the sum of the rows above it; if it holds totals, delete it`,
    );
  return { shape, entries };
}
