import type { Case } from "../../core/case.js";
import { isComplex } from "../../properties/catalogue/answers/spectrum.js";
import type { CheckedCase } from "../../properties/judge/check.js";
import { epsilonColumn } from "../reports/error-columns.js";
import { type Column, table } from "../reports/table.js";
import { PIECE_LENGTH } from "./json-pieces.js";
import { printable } from "./printable.js";

function isLeaf(value: unknown): boolean {
  return typeof value !== "object" || value === null || isComplex(value);
}

export function leafText(value: unknown): string {
  if (!isComplex(value)) return String(value);
  const imaginary = String(value.im);
  return `${value.re} ${imaginary.startsWith("-") ? `- ${imaginary.slice(1)}` : `+ ${imaginary}`}i`;
}

const INDEX: Column<unknown> = { title: "", cell: (_, index) => index, isNumeric: true };

/** A value, a column or a grid. Anything deeper is shown part by part. */
function answerText(name: string, answer: unknown): string {
  if (isLeaf(answer)) return printable(`${name}: ${leafText(answer)}`);
  if (Array.isArray(answer)) {
    if (answer.length === 0) return `${name}: none`;
    if (answer.every(isLeaf)) return table([INDEX, { title: name, cell: leafText, isNumeric: true }], answer);
    if (answer.every((row) => !isLeaf(row) && Object.values(row).every(isLeaf))) {
      const keys = Object.keys(answer[0]);
      const columns = keys.map(
        (key): Column<object> => ({
          title: key,
          cell: (row) => leafText(Reflect.get(row, key)),
          isNumeric: true,
        }),
      );
      return table([{ ...INDEX, title: name }, ...columns], answer);
    }
  }
  const partName = (key: string): string => (Array.isArray(answer) ? `${name}[${key}]` : `${name}.${key}`);
  return Object.entries(answer as object)
    .map(([key, part]) => answerText(partName(key), part))
    .join("\n\n");
}

export function label(value: unknown): string | undefined {
  return value === undefined || typeof value === "string" ? value : JSON.stringify(value);
}

function headingOf({ id, family }: Case): string {
  return printable([id, family].flatMap((part) => label(part) ?? []).join(": "));
}

function accuracyLines({ errorBound, accuracyNotes }: Case): string[] {
  const bound =
    typeof errorBound === "number"
      ? [`The relative error is within about ${errorBound.toExponential(1)}.`]
      : [];
  return [
    ...bound,
    ...(Array.isArray(accuracyNotes) ? accuracyNotes.map((note) => printable(String(note))) : []),
  ];
}

/** A case that `compute` or `truth` has answered, for a terminal. */
export function answeredText(record: Case, field: "result" | "expect"): string {
  const heading = headingOf(record);
  const chosen = field === "result" ? label(record.chosenMethod) : undefined;
  const body = record.error
    ? printable(`error: ${record.error.message}`)
    : answerText(chosen ? `${record.problem} (${chosen})` : record.problem, record[field]);
  const lines = [heading, body, ...(chosen ? accuracyLines(record) : [])];
  return `${lines.filter((line) => line !== "").join("\n")}\n`;
}

/** The same for a list that is too long to be aligned as a table: an index and an entry on each line. */
export function* longResultText(record: Case, result: readonly unknown[]): Generator<string> {
  yield `${headingOf(record)}\n${record.problem}\n`;
  const line = (entry: unknown, index: number): string =>
    `${index}\t${printable(isLeaf(entry) ? leafText(entry) : JSON.stringify(entry))}\n`;
  for (let start = 0; start < result.length; start += PIECE_LENGTH) {
    yield result
      .slice(start, start + PIECE_LENGTH)
      .map((entry, k) => line(entry, start + k))
      .join("");
  }
}

type Outcome = "passed" | "unclaimed" | "FAILED" | "ERROR" | "skipped";

export function outcomeOf({ error, passed, unclaimed }: CheckedCase): Outcome {
  if (error) return "ERROR";
  if (passed && unclaimed) return "unclaimed";
  return passed === undefined ? "skipped" : passed ? "passed" : "FAILED";
}

export const VERDICT_COLUMNS: readonly Column<CheckedCase>[] = [
  { title: "case", cell: ({ id }) => label(id) },
  { title: "family", cell: ({ family }) => label(family) },
  { title: "problem", cell: ({ problem }) => label(problem) },
  epsilonColumn("error", ({ worst }) => worst),
  epsilonColumn("allowed", ({ allowed }) => allowed),
  { title: "grade", cell: ({ grade }) => grade },
  { title: "verdict", cell: outcomeOf },
];

/** Checked cases as one table, with the reason for each failure below it. */
export function verdictsText(records: readonly CheckedCase[]): string {
  const reasons = records.flatMap(({ id, family, problem, error, reason }) => {
    if (error) return [`ERROR ${error.message}`];
    return reason === undefined ? [] : [`FAILED ${label(id) ?? `${family} ${problem}`}: ${reason}`];
  });
  return [table(VERDICT_COLUMNS, records), ...reasons.map(printable)].join("\n\n");
}
