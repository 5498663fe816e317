import { printable } from "../text/printable.js";
import { notableTests, type Sheet, type Test } from "./sheet.js";
import { table } from "./table.js";

/** GitHub cuts a job summary off at 1 MB. */
const MOST_ROWS = 300;
const MOST_FAILURES = 20;
const LONGEST_LISTING = 20_000;

/** `table` escapes the bars. */
function inert(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]#~$!@]/g, "\\$&")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A fence longer than any run of backticks inside. */
function fenced(text: string): string {
  const shown = printable(text.slice(0, LONGEST_LISTING));
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}\n${shown}\n${fence}`;
}

function failure({ group, name, findings, listings }: Test): string {
  const heading = `### ${inert(`${group} ${name}`).replace(/\s/g, " ")}`;
  return [
    heading,
    fenced(findings.join("\n")),
    ...listings.map(({ title, text }) => `${title}:\n\n${fenced(text)}`),
  ].join("\n\n");
}

export function markdown(sheet: Sheet): string {
  const { title, summary, sentences = [], grid, tests } = sheet;
  const shown = notableTests(sheet, MOST_ROWS);
  const columns = grid.columns.map((column, k) => ({
    ...column,
    title: inert(column.title),
    cell: (row: number) => inert(grid.rows[row][k].text),
  }));
  const failed = shown
    .map((row) => tests[row])
    .filter(({ status }) => status === "failed" || status === "error");
  const said = sentences.slice(0, MOST_ROWS).map((sentence) => inert(sentence).replace(/\s/g, " "));
  const rest = tests.length > shown.length ? [`${tests.length - shown.length} more rows are not shown.`] : [];
  return `${[`## ${inert(title)}`, inert(summary), ...said, table(columns, shown), ...rest, ...failed.slice(0, MOST_FAILURES).map(failure)].join("\n\n")}\n`;
}
