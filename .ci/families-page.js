// Writes docs/families.md from the catalogue. With --check it only says whether the page is current.
import { readFileSync, writeFileSync } from "node:fs";
import { describeFamily, familyNames } from "../dist/properties/index.js";
import { table } from "../dist/runner/reports/table.js";

const families = await Promise.all(familyNames().map(describeFamily));
const code = (text) => `\`${text}\``;
const codes = (names) => names.map(code).join(", ");
const plain = (text) => text.replace(/[*_<[\]]/g, "\\$&");

const rowsOf = ({ problems }) =>
  problems.flatMap(({ methods, ...problem }) =>
    methods.length > 0 ? methods.map((method) => ({ ...problem, ...method })) : [problem],
  );
const keyOf = ({ problem, summary, method, claim, basis }) =>
  JSON.stringify([problem, summary, method, claim, basis]);

const COLUMNS = [
  { title: "problem", cell: ({ problem }) => code(problem) },
  { title: "fields", cell: ({ fields }) => codes(Object.keys(fields)) },
  { title: "method", cell: ({ method }) => method && code(method) },
  {
    title: "claim",
    cell: ({ method, claim, basis, caveat }) =>
      claim ? plain([`${claim}, ${basis}`, caveat ?? []].flat().join("; ")) : method && "none",
  },
  { title: "answer", cell: ({ summary }) => plain(summary) },
];

// What most families share stands once. Hilbert has nothing of its own, so its tables are the shared ones.
const hilbert = families.find(({ family }) => family === "hilbert");
const onBd = rowsOf(hilbert).filter(({ method }) => method);
const onMatrix = hilbert.problems.map(({ methods: _, ...problem }) => problem);
const shared = new Set([...onBd, ...onMatrix].map(keyOf));

function section(description) {
  const { family, summary, source, params, problems } = description;
  const rows = rowsOf(description);
  const own = rows.filter((row) => !shared.has(keyOf(row)));
  const hasAll = onMatrix.every(({ problem }) => problems.some((each) => each.problem === problem));
  const borrowed = rows.filter((row) => row.method && shared.has(keyOf(row))).map(({ problem }) => problem);
  const lines = [
    `${plain(summary)}.`,
    `Parameters: ${Object.entries(params)
      .map(([name, kind]) => `${code(name)} (${kind})`)
      .join(", ")}.`,
    hasAll && "It has the [problems of any matrix](#problems-of-any-matrix).",
    borrowed.length > 0 &&
      `It has ${borrowed.length === onBd.length ? "the" : `${borrowed.length} of the`} [methods of any BD](#methods-of-any-bd).`,
    source && `Source: ${plain(source)}.`,
  ];
  return [`### ${family}`, lines.filter(Boolean).join("\n"), own.length > 0 && table(COLUMNS, own)]
    .filter(Boolean)
    .join("\n\n");
}

const page = `${[
  "# Families",
  "This page is written from the catalogue by `npm run docs`. `lastbit list FAMILY` shows the same, with a case to copy.\nA problem with no method is answered by the oracle alone.",
  families.map(({ family }) => `[${family}](#${family})`).join(" · "),
  "## Problems of any matrix",
  table(COLUMNS, onMatrix),
  "## Methods of any BD",
  table([COLUMNS[0], COLUMNS[3]], onBd),
  "## The catalogue",
  ...families.map(section),
].join("\n\n")}\n`;

const path = new URL("../docs/families.md", import.meta.url);
if (!process.argv.includes("--check")) {
  writeFileSync(path, page);
} else if (readFileSync(path, "utf8") !== page) {
  console.error('docs/families.md is out of date: run "npm run docs"');
  process.exitCode = 1;
}
