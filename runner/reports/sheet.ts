import type { Chart } from "./plot.js";
import type { Column } from "./table.js";

/** A table with its cells worked out, so that every format shows the same. */
export interface Grid {
  readonly columns: readonly {
    readonly title: string;
    readonly isNumeric: boolean;
    readonly unit?: string;
  }[];
  readonly rows: readonly (readonly { readonly text: string; readonly value?: number }[])[];
}

/** One thing that passes or fails. */
export interface Test {
  readonly group: string;
  readonly name: string;
  readonly status: "passed" | "failed" | "error" | "skipped";
  /** The grade, in a sentence. */
  readonly summary?: string;
  /** The first is the headline. */
  readonly findings: readonly string[];
  /** Text to copy, such as the counterexample. */
  readonly listings: readonly { readonly title: string; readonly text: string }[];
}

/** The errors of a matrix's entries, in ε. */
export interface ErrorMap {
  readonly title: string;
  readonly errors: readonly (readonly number[])[];
}

export interface Figures {
  readonly charts: readonly Chart[];
  readonly maps: readonly ErrorMap[];
}

export interface AnnotatedSource {
  readonly file: string;
  readonly lines: readonly string[];
  readonly notes: readonly { readonly line: number; readonly column: number; readonly text: string }[];
}

/** What any report file is made from. Everything in it is plain text, which each format escapes. */
export interface Sheet {
  readonly title: string;
  readonly summary: string;
  /** What is said of single rows, beside the table. */
  readonly sentences?: readonly string[];
  readonly grid: Grid;
  /** One for each row of the grid. */
  readonly tests: readonly Test[];
  /** Figures cost oracle time, so they are made on request: for the whole, and for one test. */
  readonly overview: () => readonly Chart[];
  readonly figuresOf?: (test: number) => Promise<Figures>;
  readonly sourcesOf?: (test: number) => Promise<readonly AnnotatedSource[]>;
}

/** A column with nothing in it is left out. */
export function gridOf<Row>(all: readonly Column<Row>[], rows: readonly Row[]): Grid {
  const columns = all.filter(({ cell }) => rows.some((row, i) => (cell(row, i) ?? "") !== ""));
  return {
    columns: columns.map(({ title, isNumeric = false, figure }) => ({
      title,
      isNumeric,
      unit: figure?.unit,
    })),
    rows: rows.map((row, i) =>
      columns.map(({ cell, figure }) => ({ text: `${cell(row, i) ?? ""}`, value: figure?.value(row) })),
    ),
  };
}

/** The rows worth a reader's time, at most `most` of them: all that failed come first. */
export function notableTests({ tests }: Sheet, most: number): number[] {
  const places = tests.map((_, i) => i);
  const isFine = (i: number): boolean => tests[i].status === "passed" || tests[i].status === "skipped";
  return [...places.filter((i) => !isFine(i)), ...places.filter(isFine)].slice(0, most);
}
