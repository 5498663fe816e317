import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import { annotatedSource } from "./annotated-source.js";
import { Markup, markup } from "./markup.js";
import { type Chart, plot } from "./plot.js";
import { type ErrorMap, notableTests, type Sheet } from "./sheet.js";

/** These keep the page under 2 MB however many cases the run had. */
const MOST_ROWS = 2000;
const MOST_SECTIONS = 12;
const LONGEST_TEXT = 10_000;
const LONGEST_SENTENCE = 500;
const LONGEST_CELL = 80;
const MOST_MAP_CELLS = 24;

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin-bottom: 0 } h2 { margin-top: 2.5rem; border-top: 1px solid #ccc; padding-top: 1rem }
.summary { font-size: 1.15rem; font-weight: 600 } .passed { color: #00694d } .failed, .error { color: #b3261e; font-weight: 600 }
table { border-collapse: collapse } th, td { padding: .15rem .7rem; text-align: left }
th { border-bottom: 1px solid #888 } .rows tr:nth-child(even) { background: #f5f5f5 } .n { text-align: right; font-variant-numeric: tabular-nums }
pre, .finding { white-space: pre-wrap; overflow-wrap: anywhere } pre { background: #f5f5f5; padding: .6rem }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(32rem, 100%), 1fr)); gap: 1.5rem; margin: 1.5rem 0 }
.figures svg { width: 100%; height: auto } figure { margin: 0; overflow-x: auto } figcaption { font-weight: 600; font-size: .85rem }
.source { font: 13px/1.4 ui-monospace, monospace; margin-bottom: 1rem } .source td { white-space: pre; padding: 0 .7rem; vertical-align: top }
.noted { background: #fdecea } .noted div { color: #b3261e; white-space: pre-wrap; margin: .2rem 0 .4rem }
.map td { padding: .2rem .3rem; font-size: .7rem; text-align: center; border: 1px solid #fff; min-width: 1.6rem }
`);

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** White up to one ε, through yellow, to red where no digit is left. */
function shade(epsilons: number): string {
  const lost = Math.min(1, Math.max(0, Math.log10(Math.max(epsilons, 1)) / 16)) ** 0.5;
  return `hsl(${Math.round(60 - 60 * lost)} 90% ${Math.round(96 - 36 * lost)}%)`;
}

/** A large matrix is shown in blocks, each with its largest error. */
function errorMap({ title, errors }: ErrorMap): Markup {
  const block = Math.ceil(Math.max(errors.length, errors[0].length) / MOST_MAP_CELLS);
  const starts = (length: number): number[] =>
    Array.from({ length: Math.ceil(length / block) }, (_, k) => k * block);
  const cell = (i: number, j: number): Markup => {
    const worst = Math.max(...errors.slice(i, i + block).flatMap((row) => row.slice(j, j + block)));
    const text = epsilonText(Number(Math.min(worst, 1e308).toPrecision(2))).replace(/ε|\+/g, "");
    return markup`<td style="background:${shade(worst)}">${worst >= 1e308 ? "∞" : text}</td>`;
  };
  const rows = starts(errors.length).map(
    (i) => markup`<tr>${starts(errors[0].length).map((j) => cell(i, j))}</tr>`,
  );
  return markup`<figure><figcaption>${title}${block > 1 && `, in ${block}×${block} blocks`}</figcaption><table class="map">${rows}</table></figure>`;
}

async function figures(charts: readonly Chart[], maps: readonly ErrorMap[] = []): Promise<Markup> {
  const drawn = await Promise.all(
    charts.map(async (chart) => markup`<figure>${new Markup(await plot(chart))}</figure>`),
  );
  return markup`<div class="figures">${drawn}${maps.map(errorMap)}</div>`;
}

async function section(sheet: Sheet, row: number): Promise<Markup> {
  const { group, name, status, findings, listings } = sheet.tests[row];
  const { charts, maps } = (await sheet.figuresOf?.(row)) ?? { charts: [], maps: [] };
  return markup`<h2 id="test-${row}">${cut(`${group} ${name}`, 200)} <span class="${status}">${status}</span></h2>
${findings.map((finding) => markup`<p class="finding">${cut(finding, LONGEST_TEXT)}</p>`)}
${(await sheet.sourcesOf?.(row))?.map(annotatedSource)}
${listings.map(({ title, text }) => markup`<p>${title}:</p><pre>${cut(text, LONGEST_TEXT)}</pre>`)}
${await figures(charts, maps)}\n`;
}

/** One page with no script and nothing to fetch. */
export async function html(sheet: Sheet): Promise<string> {
  const { title, summary, sentences = [], grid, tests } = sheet;
  const shown = notableTests(sheet, MOST_ROWS);
  const detailed = shown
    .filter((row) => sheet.figuresOf || tests[row].findings.length > 0)
    .slice(0, MOST_SECTIONS);
  const cells = (row: number): Markup[] =>
    grid.rows[row].map(({ text }, k) => {
      if (grid.columns[k].isNumeric) return markup`<td class="n">${text}</td>`;
      if (k < grid.columns.length - 1) return markup`<td>${cut(text, LONGEST_CELL)}</td>`;
      const { status } = tests[row];
      return markup`<td class="${status}">${detailed.includes(row) ? markup`<a class="${status}" href="#test-${row}">${text}</a>` : text}</td>`;
    });
  const sections: Markup[] = [];
  for (const row of detailed) sections.push(await section(sheet, row));
  const isGreen = tests.every(({ status }) => status === "passed" || status === "skipped");
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p class="summary ${isGreen ? "passed" : "failed"}">${summary}</p>
${sentences.slice(0, MOST_ROWS).map((sentence) => markup`<p class="finding">${cut(sentence, LONGEST_SENTENCE)}</p>\n`)}<table class="rows">
<tr>${grid.columns.map((column) => markup`<th class="${column.isNumeric ? "n" : ""}">${column.title}</th>`)}</tr>
${shown.map((row) => markup`<tr>${cells(row)}</tr>\n`)}</table>
${tests.length > shown.length && markup`<p>${tests.length - shown.length} more rows are not shown.</p>`}
${!sheet.figuresOf && (await figures(sheet.overview()))}
${sections}
${sheet.figuresOf && tests.length > detailed.length && markup`<p>Only the first ${detailed.length} suites have plots. Run a suite alone to see its own.</p>`}
</body>
</html>
`.text;
}
