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

/** Whether each number is the sum or the mean of its parts, to the few digits that a sheet may show. */
function addsUp(totals: readonly string[], partsOf: (k: number) => readonly (string | undefined)[]): boolean {
  const numberIn = (cell = ""): number => Number(cell.replace(",", "."));
  return totals.every((total, k) => {
    if (!isNumber(total)) return true;
    const parts = partsOf(k).map(numberIn);
    const sum = parts.reduce((a, b) => a + b, 0);
    const size = parts.reduce((a, b) => a + Math.abs(b), 0);
    return [1, parts.length].some((count) => !(Math.abs(count * numberIn(total) - sum) > 0.01 * size));
  });
}

/**
 * A row or a last column that calls itself totals, and whose numbers bear that out, is in the matrix only if the
 * user says so.
 */
function withoutTotals(layout: Layout, reading: Reading): Layout {
  if (reading.totals === "keep") return layout;
  const isDropped = (place: string, line: number, isLikely: boolean): boolean => {
    const text = `the ${place} looks like totals`;
    const remedy = "say --totals drop or --totals keep";
    const isAsked = reading.totals === "drop";
    if (isLikely && !isAsked) throw refusal(`${text}; ${remedy}`, line);
    reading.note(
      `line ${line}: ${text}, ${isAsked ? "and is left out" : `but does not add up, and is kept; ${remedy}`}`,
    );
    return isAsked;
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
  if (totals.length > 0 && totals.length < body.length) {
    const titled = new Set(totals);
    const others = body.filter((row) => !titled.has(row));
    // A label among unlabelled rows, or the reverse, could not be read as a row in any case.
    const isLikely =
      !body.every(({ cells }) => isWord(cells[layout.start] ?? "")) ||
      addsUp(totals[totals.length - 1].cells, (j) => others.map(({ cells }) => cells[j]));
    const placeOf = (row: Row): string =>
      isWord(labelOf(row)) ? `row ${quoted(labelOf(row))}` : "row with no label";
    const dropped = new Set(totals.filter((row) => isDropped(placeOf(row), row.number, isLikely)));
    body = body.filter((row) => !dropped.has(row));
  }
  const titles = heading ? filled(heading) : [];
  const title = titles.at(-1) ?? "";
  if (heading && TOTAL_TITLE.test(title) && body[0].cells.filter(isNumber).length > 2 && titles.length > 2) {
    const column = widthOf(body[0]) - 1;
    const sums = body.map(({ cells }) => cells[column] ?? "");
    // The first column may be an index.
    const isLikely = [0, 1].some((from) =>
      addsUp(sums, (i) => body[i].cells.slice(layout.start + from, column).filter(isNumber)),
    );
    if (!isDropped(`column ${quoted(title)}`, heading.number, isLikely)) return { ...layout, body };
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
  return { ...layout, start: margin + labelCount(layout, reading) };
}
