/** Which cells of a table are its numbers. Whatever is passed over is noted, and a doubt is refused or noted. */
import { quoted } from "../../properties/catalogue/declarations/names.js";
import { type Reading, refusal } from "./array.js";
import { filled, isFilled, isNumber, isWord, widthOf } from "./cell-kinds.js";
import type { Row } from "./cells.js";
import { headingCount } from "./table-headings.js";
import { type Layout, labelCount } from "./table-labels.js";

const TOTAL_TITLE =
  /^(?:(?:grand|sub|row|col(?:umn)?)[ _-]?)?(?:totals?|sums?|totale|totaal|summe|somme|suma|gesamt|all|[Σ∑]|合[计計]):?$/i;
const SUMMARY_LABEL = /^(?:mean|average|avg|total\W.*):?$/i;

const leftOf = (row: Row, column: number): Row => ({ ...row, cells: row.cells.slice(0, column) });

/** Without the named columns at the right that hold words alone. */
function withoutRemarks(layout: Layout, reading: Reading): Layout {
  const { heading, body, start } = layout;
  const title = heading ? widthOf(heading) - 1 : 0;
  const remarks = body.flatMap(({ cells }) => filled({ cells: cells.slice(title) }));
  if (!heading || title <= 0 || remarks.length === 0 || !remarks.every(isWord)) return layout;
  reading.note(`column ${title + 1} is taken for remarks`);
  return withoutRemarks(
    { heading: leftOf(heading, title), body: body.map((row) => leftOf(row, title)), start },
    reading,
  );
}

/** A row or a last column that calls itself totals is in the matrix only if the user says so. */
function withoutTotals(layout: Layout, reading: Reading): Layout {
  if (reading.totals === "keep") return layout;
  const drop = (place: string, line: number): void => {
    const text = `the ${place} looks like totals`;
    if (reading.totals === undefined) throw refusal(`${text}; say --totals drop or --totals keep`, line);
    reading.note(`line ${line}: ${text}, and is left out`);
  };
  let { heading, body } = layout;
  const labelOf = (row: Row): string => filled(row)[0] ?? "";
  const last = body[body.length - 1];
  const isLastUnlabelled =
    body.length > 2 &&
    last.cells[layout.start] === "" &&
    body.slice(0, -1).every(({ cells }) => isWord(cells[layout.start] ?? ""));
  const totals = body.filter(
    (row) =>
      TOTAL_TITLE.test(labelOf(row)) ||
      (row === last && (isLastUnlabelled || SUMMARY_LABEL.test(labelOf(row)))),
  );
  if (totals.length < body.length) {
    for (const row of totals)
      drop(isWord(labelOf(row)) ? `row ${quoted(labelOf(row))}` : "row with no label", row.number);
    const dropped = new Set(totals);
    body = body.filter((row) => !dropped.has(row));
  }
  const titles = heading ? filled(heading) : [];
  const title = titles.at(-1) ?? "";
  if (heading && TOTAL_TITLE.test(title) && body[0].cells.filter(isNumber).length > 2 && titles.length > 2) {
    drop(`column ${quoted(title)}`, heading.number);
    const column = widthOf(body[0]) - 1;
    heading = leftOf(heading, widthOf(heading) - 1);
    // A row that is too long stays so, and is refused for that.
    body = body.map((row) => ({ ...row, cells: row.cells.toSpliced(column, 1) }));
  }
  return { ...layout, heading, body };
}

/** `stated` is the last of the lines that --header-lines passes over, which `rows` lacks. */
export function layoutOf(rows: readonly Row[], stated: Row | undefined, reading: Reading): Layout {
  const count = reading.headerLines !== undefined && rows.length > 0 ? 0 : headingCount(rows, reading);
  const body = rows.slice(count);
  if (count > 0) reading.note(`the numbers are taken to start at line ${body[0].number}`);
  // Empty columns at the left are the spreadsheet's margin.
  const margin = body.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(isFilled)),
    Number.POSITIVE_INFINITY,
  );
  const whole = { heading: stated ?? rows[count - 1], body, start: margin };
  const layout = withoutTotals(withoutRemarks(whole, reading), reading);
  if (reading.labelColumns !== undefined) return { ...layout, start: reading.labelColumns || margin };
  const labels = labelCount(layout, reading);
  if (labels > 0)
    reading.note(`the first ${labels === 1 ? "column is" : `${labels} columns are`} taken for row labels`);
  return { ...layout, start: margin + labels };
}
