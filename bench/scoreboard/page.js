// docs/scoreboard.md, from the graded cells and their confirmed failures.
import { markdownTable } from "markdown-table";
import { ROWS } from "./libraries.js";

const titleOf = ({ library, row }) => `${library.name}: ${row}`;
const anchorOf = (cell) => titleOf(cell).toLowerCase().replace(/[:,]/g, "").replaceAll(" ", "-");

function gradeText(cell) {
  if (cell === undefined) return "";
  return cell.report.passed ? cell.report.grade : `[**${cell.report.grade}**](#${anchorOf(cell)})`;
}

const failureText = (cell) => `### ${titleOf(cell)}

It is ${[`${cell.report.summary}.`, cell.report.cause].filter(Boolean).join(" ")}

Run alone on this input, ${cell.fault}.

\`\`\`${cell.library.language.fence} untested
${cell.reproducer.trim()}
\`\`\`
`;

export function page(libraries, cells, gpVersion) {
  const at = (library, row) => cells.find((cell) => cell.library === library && cell.row === row);
  const table = markdownTable([
    ["problem", ...libraries.map(({ name, version }) => `${name} ${version}`)],
    ...ROWS.map((row) => [row, ...libraries.map((library) => gradeText(at(library, row)))]),
  ]);
  return `# Scoreboard

These are the [grades](grades.md) of seven libraries. Each comes from one run of \`verify\` with its default seed, and with no
flag but the class, which follows the problem's name unless it is \`general\`. \`stable\` is what a sound routine gets. A cell is empty
where the library has no such routine.

${table}

- Each library is called as its manual says, with its default tolerances. \`bench/scoreboard/libraries.js\` lists the calls.
- A grade is that of the worst case. The cases are tall, wide, singular, and scaled by up to 2^±200, so a routine that is \`wrong\`
  may serve well on other inputs. Its sentence below says where it fails.
- mathjs documents an absolute tolerance for its comparisons, \`absTol\`, which is 1e-15 unless it is configured, and \`eigs\` takes a
  \`precision\`. Its failures on tiny entries come with those defaults.
- ml-matrix's manual shows \`QrDecomposition\` on square and tall matrices only, though it does not rule out wide ones.
- Octave's backslash takes a 1×1 matrix for a scalar, and so divides by it even if it is zero.
- Eigen's singular values are those of \`BDCSVD\`. Its \`JacobiSVD\` is in [examples/eigen.cpp](../examples/eigen.cpp).
- Eigen has no \`lu\` here, since \`PartialPivLU\` takes only invertible matrices, and \`FullPivLU\` permutes the columns too.
- Another seed, BLAS or processor may give another grade to a routine that fails rarely.

## Making this page

\`\`\`sh checkout
npm run scoreboard                  # installs mathjs, and takes some ten minutes on one core
npm run scoreboard -- Eigen svd     # grades these libraries or problems again
\`\`\`

It needs \`python3\` with NumPy and SciPy, \`octave\`, \`julia\`, \`g++\` with Eigen's headers, and \`gp\`. The variables \`PYTHON\` and
\`EIGEN\` name another Python and another folder of headers. If one is missing, the script names it and leaves the page as it is.
Finished runs are kept in \`.cache/scoreboard\`, so delete that folder after a change to lastbit.

## Failures

Each failure is confirmed by a second route before it is printed. The library is run on the counterexample without lastbit, and
PARI/GP ${gpVersion} measures its answer in exact arithmetic. The scripts below need only their library, and the tests of these
docs do not run them.

${cells
  .filter(({ report }) => !report.passed)
  .map(failureText)
  .join("\n")}`;
}
