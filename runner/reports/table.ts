import { markdownTable } from "markdown-table";
import { printable } from "../text/printable.js";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row, index: number) => string | number | undefined;
  readonly isNumeric?: boolean;
  /** For a file that a program reads: the bare number behind the cell, and its unit. */
  readonly figure?: { readonly value: (row: Row) => number | undefined; readonly unit?: string };
}

/** Aligned for a terminal, and valid Markdown too. A column with nothing in it is left out. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const text = (cell: string | number = ""): string =>
    printable(`${cell}`).replace(/\s/g, " ").replaceAll("|", "\\|");
  const filled = columns
    .map((column) => ({ column, cells: rows.map((row, index) => text(column.cell(row, index))) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  const lines = [
    filled.map(({ column }) => text(column.title)),
    ...rows.map((_, i) => filled.map(({ cells }) => cells[i])),
  ];
  return markdownTable(lines, { align: filled.map(({ column }) => (column.isNumeric ? "r" : "")) });
}
