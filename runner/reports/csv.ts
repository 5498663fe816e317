import { stringify } from "csv-stringify/sync";
import type { Sheet } from "./sheet.js";

/** Figures are bare numbers, with their unit in the header. Text that a spreadsheet would run as a formula is disarmed. */
export function csv({ grid, tests }: Sheet): string {
  const header = grid.columns.map(({ title, unit }) => (unit ? `${title} (${unit})` : title));
  const rows = grid.rows.map((row) =>
    row.map(({ text, value }) => (value === Number.MAX_VALUE ? "Inf" : (value ?? text))),
  );
  const summaries = ["summary", ...tests.map(({ summary = "" }) => summary)];
  const isGraded = tests.some(({ summary }) => summary);
  return stringify(
    [header, ...rows].map((row, i) => (isGraded ? [...row, summaries[i]] : row)),
    { escape_formulas: true },
  );
}
