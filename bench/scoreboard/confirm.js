// The second route: the library runs alone on a counterexample, and PARI/GP judges what it printed. No lastbit is involved.
import { readFileSync } from "node:fs";
import { output } from "./languages.js";

const ERRORS = readFileSync(new URL("errors.gp", import.meta.url), "utf8");

export const gpVersion = () => output("gp", ["--version-short"]);

function exact(x) {
  let [whole, halvings] = [x, 0];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return `${BigInt(whole)}/2^${halvings}`;
}

const complex = ([re, im = 0]) => `${exact(re)}+${exact(im)}*I`;
const matrixOf = (rows, entry) => `Mat([${rows.map((row) => row.map(entry).join(",")).join(";")}])`;

/** The parts that `alone` printed, each as rows of [re] or [re, im]. */
function partsIn(printed) {
  const entry = (word) => word.replace(/[()]/g, "").split(",").map(Number);
  const rows = (part) =>
    part
      .trim()
      .split("\n")
      .map((row) => row.trim().split(/\s+/).map(entry));
  return printed
    .split(/^\w+:$/m)
    .slice(1)
    .map(rows);
}

function evaluated(expression, { matrix, rhs, others = [] }, isSymmetric) {
  const entry = (x) => complex(typeof x === "number" ? [x] : [x.re, x.im]);
  const globals = others.map(
    ([name, x]) => `${name.toUpperCase()} = ${matrixOf(Array.isArray(x[0]) ? x : [x], entry)};`,
  );
  const script = `${ERRORS}
SYMMETRIC = ${Number(isSymmetric)}; A = ${matrixOf(matrix, entry)}; b = [${rhs.map(exact)}]~; ${globals.join(" ")}
{ iferr(my(e = ${expression}); if (e == oo, print("Infinity"), printf("%.6e", e * 1.)),
  failure, print("Infinity"), errname(failure) == "e_OP" || errname(failure) == "e_DIM") }`;
  // Parts whose shapes do not fit have an infinite error. Any other error of GP's prints nothing here.
  const printed = output("gp", ["-q", "-f", "-D", "parisizemax=1G", "-D", "recover=0"], script);
  return Number.parseFloat(printed.replace(" ", ""));
}

/** Whether an answer is owed: a solver may refuse a matrix that is nearly singular, and Cholesky one that is not definite. */
function isOwed(problem, inputs, limit) {
  if (!["solve", "inverse", "cholesky", "log-determinant"].includes(problem)) return true;
  const isDefinite = problem === "cholesky" ? "qfsign(A)[1] == #A" : "1";
  const condition = "sigmas(A)[1] / sigmas(A)[#A]";
  return evaluated(`matdet(A) && ${isDefinite} && ${limit} * ${condition} < 1/8`, inputs, false) === 1;
}

/** What the second route finds wrong with an answer, in words, or undefined if it finds nothing. */
export function faultIn(printed, problem, inputs, isSymmetric) {
  const allowed = 128 * (Math.max(inputs.matrix.length, inputs.matrix[0].length) + 2);
  const limit = exact(allowed * Number.EPSILON);
  const [, thrown] = printed.match(/^threw: (.*)/m) ?? [];
  if (thrown !== undefined) return isOwed(problem, inputs, limit) ? `it throws \`${thrown}\`` : undefined;
  // A huge eigenvalue stands for an infinite one.
  const isPencil = problem === "generalized-eigenvalues";
  const parts = partsIn(isPencil ? printed.replace(/\([^()]*inf[^()]*\)/gi, "1e300") : printed);
  if (parts.length === 0) throw new Error(`the library printed no answer: ${printed}`);
  if (!parts.flat(3).every(Number.isFinite))
    return isOwed(problem, inputs, limit) ? "its answer has an entry that is not a finite number" : undefined;
  const answer = parts.map((part) => matrixOf(part, complex));
  const call = `error_${problem.replace("-", "_")}(A, b, ${answer})`;
  const error = evaluated(call, inputs, isSymmetric) / Number.EPSILON;
  if (error === Infinity) return "its answer has the wrong shape, or no bound on its error";
  return error > allowed ? `its error is ${error.toPrecision(3)}ε, where ${allowed}ε is allowed` : undefined;
}
