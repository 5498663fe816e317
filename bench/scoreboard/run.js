// Grades real libraries and writes docs/scoreboard.md. Arguments name the libraries or problems to grade again.
import writeFileAtomic from "write-file-atomic";
import { faultIn, gpVersion } from "./confirm.js";
import { graded } from "./grade.js";
import { inProject } from "./languages.js";
import { LIBRARIES, ROWS } from "./libraries.js";
import { page } from "./page.js";

Object.assign(process.env, { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", MKL_NUM_THREADS: "1" });

const problemOf = (row) => row.split(", ")[0];
const complaints = [];

function stopOnComplaints(consequence) {
  if (complaints.length === 0) return;
  console.error(`${complaints.join("\n")}\n${consequence}`);
  process.exit(1);
}

function versionOf(name, version) {
  try {
    return version();
  } catch (error) {
    complaints.push(`${name} is missing: ${(error.stderr?.trim() || error.message).split("\n").at(-1)}`);
  }
}

/** What the second route finds on a failed run's counterexample, and the script that shows it. */
function confirmed({ language, calls }, row, { counterexample, reproducer, class: matrixClass }) {
  if (counterexample === undefined) return {};
  const { params, rhs = [], b, c, q, r, points } = counterexample;
  const others = Object.entries({ b, c, q, r, points, coefficients: params.coefficients }).filter(
    ([, value]) => value,
  );
  const inputs = { matrix: params.entries ?? [params.coefficients], rhs, others };
  const printed = language.alone(calls[row], problemOf(row), inputs);
  return {
    fault: faultIn(printed, problemOf(row), inputs, !["general", "complex"].includes(matrixClass)),
    reproducer: language.reproducer?.(calls[row], inputs) ?? language.portable?.(reproducer) ?? reproducer,
  };
}

const named = process.argv.slice(2);
const [names, problems] = [LIBRARIES.map(({ name }) => name), [...new Set(ROWS.map(problemOf))]];
for (const word of named)
  if (![...names, ...problems].includes(word)) complaints.push(`"${word}" is no library and no problem`);
stopOnComplaints(`Choose from ${[...names, ...problems].join(", ")}.`);

const isChosen = (word, kind) => named.includes(word) || !kind.some((other) => named.includes(other));
const gp = versionOf("PARI/GP", gpVersion);
if (gp === undefined) stopOnComplaints("No failure can be confirmed without it.");
const libraries = LIBRARIES.map((library) => ({
  ...library,
  version: versionOf(library.name, library.language.version),
}));
for (const complaint of complaints) console.error(complaint);

const cells = [];
for (const library of libraries.filter(({ version }) => version !== undefined))
  for (const row of Object.keys(library.calls)) {
    const isFresh = named.length > 0 && isChosen(library.name, names) && isChosen(problemOf(row), problems);
    const report = await graded(library, row, isFresh);
    const cell = { library, row, report, ...(!report.passed && confirmed(library, row, report)) };
    console.log(`${library.name}, ${row}: ${report.summary ?? report.reason}`);
    if (!report.passed && !(cell.fault && report.grade))
      complaints.push(`${library.name}, ${row}: not confirmed: ${report.reason}`);
    cells.push(cell);
  }

stopOnComplaints("docs/scoreboard.md is left as it was.");
await writeFileAtomic(inProject("docs/scoreboard.md"), page(libraries, cells, gp));
