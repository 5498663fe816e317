/** Splits delimited text into cells, finding the separator by itself. */
import { parse } from "csv-parse/sync";
import type { Line } from "../input/text.js";
import { refusal } from "./array.js";
import { withPartsJoined } from "./numerals.js";

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** Whether a whole number in quotes stands before cells without any, as R writes a row's name. */
  readonly hasQuotedIndex?: boolean;
}

/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?$/i;

/** " " stands for any run of blanks. */
function separatorOf(lines: readonly Line[], hasDecimalCommas: boolean): string {
  // Titles are at the top and may hold any mark, so the last line of numbers decides.
  const last = lines.findLast(({ text }) => /\d/.test(text));
  const sample = last?.text.replace(/"[^"]*"/g, "0").trim() ?? "";
  if (sample.includes(";")) return ";";
  if (sample.includes("|")) return "|";
  if (/,\s/.test(sample)) return ",";
  const hasBlankBetween = /(?:\d|\d(?:im|[ij])\)?) +[-+.\d(]/.test(sample);
  if (sample.includes("\t")) return hasBlankBetween ? " " : "\t";
  if (sample.includes(",") && !hasBlankBetween && !hasDecimalCommas) return ",";
  // One number on a line is a single column, or a row that is cut short.
  return /\s/.test(sample) || hasDecimalCommas ? " " : ",";
}

function cellsOf({ text, number }: Line, separator: string): string[] {
  const isBlank = separator === " ";
  const spaced = isBlank ? text.trim().replace(/[ \t]+/g, " ") : text;
  // Most lines have no quotes, and starting a parser for each would take ten times as long.
  if (!text.includes('"')) return spaced.split(separator).map((cell) => cell.trim());
  try {
    const trim = separator !== "\t" && !isBlank;
    const [cells]: string[][] = parse(spaced, { delimiter: separator, relax_quotes: true, trim });
    return cells.map((cell) => cell.trim());
  } catch {
    throw refusal("a quote is misplaced or not closed", number);
  }
}

/** A line that the user says is no row, and so may hold anything. */
export function headingOf({ text, number }: Line, separator: string): Row {
  const unquoted = text
    .replace(/"([^"]*)"/g, (_, inner: string) => inner.replaceAll(separator, "_"))
    .replaceAll('"', "");
  const corner = separator === " " && text.trim().startsWith('""') ? [""] : [];
  return { number, cells: [...corner, ...cellsOf({ text: unquoted, number }, separator)] };
}

/** The rows that hold anything. */
export function rowsOf(
  written: readonly Line[],
  hasDecimalCommas: boolean,
): { rows: Row[]; separator: string } {
  const lines = written.map((line) => ({ ...line, text: withPartsJoined(line.text) }));
  const named = SEPARATOR_LINE.exec(lines[0]?.text ?? "")?.[1];
  const separator = named ?? separatorOf(lines, hasDecimalCommas);
  const rows = lines
    .slice(named ? 1 : 0)
    .map((line) => ({
      number: line.number,
      cells: cellsOf(line, separator),
      hasQuotedIndex: /^\s*"\d+"[^"]*$/.test(line.text),
    }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  return { rows, separator };
}
