import { asComplex, isComplex } from "../../../properties/catalogue/answers/spectrum.js";

/** A double in 17 digits, or a decimal as it stands. Matrix Market has no way to write anything else. */
function numeral(value: unknown): string | undefined {
  if (typeof value === "number") return value.toExponential(16);
  return typeof value === "string" && /^-?[\d.]+(?:e[+-]?\d+)?$/.test(value) ? value : undefined;
}

/** A number, a list or a matrix in the array format. A list is a column. */
export function matrixMarketText(value: unknown): string | undefined {
  const rows = (Array.isArray(value) ? value : [value]).map((row): unknown[] =>
    Array.isArray(row) ? row : [row],
  );
  if (!rows[0]?.length || rows.some((row) => row.length !== rows[0].length)) return undefined;
  const byColumns = rows[0].flatMap((_, j) => rows.map((row) => row[j]));
  const field = byColumns.some(isComplex) ? "complex" : "real";
  const lines = byColumns
    .map(asComplex)
    .map(({ re, im }) => (field === "real" ? [re] : [re, im]).map(numeral));
  if (lines.flat().includes(undefined)) return undefined;
  const body = lines.map((parts) => `${parts.join(" ")}\n`).join("");
  return `%%MatrixMarket matrix array ${field} general\n${rows.length} ${rows[0].length}\n${body}`;
}
