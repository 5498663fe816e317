import { basename } from "node:path";
import { LastbitError } from "../../core/error.js";
import { quoted } from "../../properties/catalogue/declarations/names.js";
import { allLinesOf, type Line, sourceName } from "./text.js";

export const TWO_DIAGONAL_FAMILIES = ["bidiagonal", "symmetric-tridiagonal"] as const;
export type TwoDiagonalFamily = (typeof TWO_DIAGONAL_FAMILIES)[number];

interface TwoDiagonals {
  readonly family: TwoDiagonalFamily;
  /** The diagonal, and then the one beside it. */
  readonly params: Readonly<Record<string, number[]>>;
}

export function rowsOfTwoDiagonals({ family, params }: TwoDiagonals): number[][] {
  const [diagonal, beside] = Object.values(params);
  const isBeside = (i: number, j: number): boolean => j === i + 1 || (j === i - 1 && family !== "bidiagonal");
  return diagonal.map((entry, i) =>
    diagonal.map((_, j) => (i === j ? entry : isBeside(i, j) ? beside[Math.min(i, j)] : 0)),
  );
}

/** Fortran writes the exponent after E or D, or with neither when it has three digits. */
const FORTRAN_REAL = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([+-]?\d+)|([+-]\d{3}))?$/;

/**
 * A matrix of the STCollection: the order, then lines "i d_i e_i" whose last e is padding. Nothing in the file
 * says whether it is bidiagonal, but the collection names those B_….
 */
export async function readStCollection(
  path: string,
  as?: TwoDiagonalFamily,
  chunks?: AsyncIterable<Buffer>,
): Promise<TwoDiagonals> {
  const refusal = (line: Line | undefined, reason: string): LastbitError =>
    new LastbitError("invalid-input", `${sourceName(path)}${line ? `, line ${line.number}` : ""}: ${reason}`);
  const numberIn = (line: Line, text: string): number => {
    const [, digits, exponent, bareExponent] = FORTRAN_REAL.exec(text) ?? [];
    if (digits === undefined) throw refusal(line, `${quoted(text)} is not a number`);
    const value = Number(`${digits}e${exponent ?? bareExponent ?? 0}`);
    if (Number.isFinite(value) && (value !== 0 || Number(digits) === 0)) return value;
    throw refusal(line, `${quoted(text)} is out of the range of doubles`);
  };

  const [header, ...lines] = await allLinesOf(path, chunks);
  if (header === undefined) throw refusal(undefined, "the file is empty");
  if (!/^0*[1-9]\d*$/.test(header.text))
    throw refusal(header, `the first line must be the order, but is ${quoted(header.text)}`);
  const n = Number(header.text);
  if (
    lines.length === n &&
    lines.every(({ text }) => text.split(/\s+/).length === n) &&
    Number(lines[0].text.split(/\s+/)[0]) !== 1
  )
    throw refusal(
      header,
      `this looks like a size line above a full matrix; delete it, or say --header-lines ${header.number}`,
    );
  if (lines.length !== n)
    throw refusal(lines[n] ?? header, `the order is ${header.text}, but ${lines.length} rows follow`);
  const rows = lines.map((line, i) => {
    const [index, ...entries] = line.text.split(/\s+/);
    const isComplete = entries.length === 2 || (entries.length === 1 && i === n - 1);
    if (!isComplete)
      throw refusal(line, `a row is its number and two entries, but this has ${entries.length + 1} fields`);
    if (Number(index) !== i + 1)
      throw refusal(line, `this must be row ${i + 1}, but is numbered ${quoted(index)}`);
    return entries.map((text) => numberIn(line, text));
  });

  const family = as ?? (/^b_/i.test(basename(path)) ? "bidiagonal" : "symmetric-tridiagonal");
  const beside = family === "bidiagonal" ? "superdiagonal" : "offDiagonal";
  return {
    family,
    params: { diagonal: rows.map(([d]) => d), [beside]: rows.slice(0, -1).map(([, e]) => e) },
  };
}
