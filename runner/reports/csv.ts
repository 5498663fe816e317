import { stringify } from "csv-stringify/sync";
import type { Sheet } from "./sheet.js";

/** Figures are bare numbers, with their unit in the header. Text that a spreadsheet would run as a formula is disarmed. */
export function csv({ grid }: Sheet): string {
  const header = grid.columns.map(({ title, unit }) => (unit ? `${title} (${unit})` : title));
  const rows = grid.rows.map((row) =>
    row.map(({ text, value }) => (value === Number.MAX_VALUE ? "Inf" : (value ?? text))),
  );
  return stringify([header, ...rows], { escape_formulas: true });
}
