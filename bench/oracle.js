// The oracle beside FLINT/Arb, PARI/GP and mpmath, and its growth with the order and with the digits.
import { bd, determinant, inverse, solve } from "../dist/oracle/algebra/index.js";
import { readOffVector } from "../dist/oracle/complex/embedding.js";
import * as complex from "../dist/oracle/complex/index.js";
import { matrixOf } from "../dist/oracle/complex/matrix.js";
import { roots } from "../dist/oracle/equations/polynomials.js";
import { matrixExponential } from "../dist/oracle/functions/exponential.js";
import { parseRational } from "../dist/oracle/numbers/parse.js";
import { Rational } from "../dist/oracle/numbers/real.js";
import { bitsForDigits } from "../dist/oracle/numbers/rounding.js";
import { characteristicPolynomial, eigenvalues, singularValues } from "../dist/oracle/spectra/index.js";
import { PEERS, runRoute, versionOf } from "./oracle/peers.js";
import { printVerified } from "./oracle/verified.js";
import { comparisons, dense, hilbert, job, toMatrix, tridiagonal, vandermonde } from "./oracle/work.js";
import { cpuTime, printTable } from "./timing.js";

/** The most CPU seconds for one route of one peer. */
const CAP = Number(process.env.LASTBIT_BENCH_SECONDS ?? 20);
/** Only the comparisons whose names match this pattern; "growth" matches the tables that follow them. */
const ONLY = new RegExp(process.env.LASTBIT_BENCH_ONLY ?? "");

/** Both parts of each. A row of `a` holds the parts of its entries in turn. */
function complexEigenvalues(a, options) {
  const values = complex.eigenvalues(matrixOf(a.toRows().map(readOffVector)), options);
  return values.flatMap(({ re, im }) => [re, im]);
}

const SPECTRA = {
  "complex-eigenvalues": complexEigenvalues,
  eigenvalues,
  "singular-values": singularValues,
  roots: (a, { digits }) => roots(a.toRows()[0], digits).flatMap((z) => (z.re ? [z.re, z.im] : z)),
};
const PROBLEMS = {
  ...SPECTRA,
  eigenvalues: (a, options) => eigenvalues(a, options).flatMap((z) => (z.re ? [z.re, z.im] : z)),
  determinant: (a) => [determinant(a)],
  inverse: (a) => inverse(a).flat(),
  solve: (a) =>
    solve(
      a,
      Array.from({ length: a.rows }, (_, i) => Rational.of((-1) ** i)),
    ),
  "characteristic-polynomial": characteristicPolynomial,
  bd: (a) => bd(a).flat(),
  exp: (a) => matrixExponential(a).flat(),
};

/** Each value in lowest terms, or an end of its enclosure. */
function answer({ problem, matrices, digits, exact }) {
  const finish = exact
    ? (value) => value.exact().reduced()
    : (value) => value.enclose(bitsForDigits(digits)).lower;
  return matrices.map((rows) => PROBLEMS[problem](toMatrix(rows), { digits }).map(finish));
}

const seconds = (work) => cpuTime(() => answer(work)) / 1000;

/** Enough for a backward stable method in floating point, found from the answer that it is about to compute. */
function workingDigits({ problem, digits }, values) {
  if (!(problem in SPECTRA)) return digits + 37;
  const binades = values.map((value) => value.binade);
  const lost = (Math.max(...binades) - Math.min(...binades)) * Math.log10(2);
  return Math.ceil(digits + 8 + lost);
}

function agrees({ problem, digits }, ours, theirs) {
  const inOrder = (values) => (problem in SPECTRA ? values.toSorted((x, y) => x.compare(y)) : values);
  const scale = 10n ** BigInt(digits - 1);
  return ours.every((values, k) => {
    const others = inOrder(theirs[k].map(parseRational));
    const isClose = (x, i) => x.minus(others[i]).abs().times(scale).compare(x.abs()) <= 0;
    return others.length === values.length && inOrder(values).every(isClose);
  });
}

function suits(route, { problem, exact }) {
  if (problem === "complex-eigenvalues") return ["flint-eig", "mpmath-floats"].includes(route);
  if (problem === "exp") return ["flint-balls", "mpmath-floats"].includes(route);
  if (problem === "roots") return ["flint-exact", "mpmath-floats"].includes(route);
  return exact ? route.endsWith("exact") : problem in SPECTRA || !/eig|roots/.test(route);
}

/** The peer's fastest route to a right answer; Infinity if none ends in time, and undefined if it has none. */
function bestRoute(peer, work, ours) {
  const texts = work.matrices.map((rows) => rows.map((row) => row.map(String)));
  let best;
  for (const route of peer.routes.filter((name) => suits(name, work))) {
    best ??= { seconds: Number.POSITIVE_INFINITY };
    // A route that proves nothing may try again with more digits, and only its last try is timed.
    for (const factor of route.endsWith("floats") ? [1, 2, 4] : [1]) {
      const cases = texts.map((rows, k) => [factor * workingDigits(work, ours[k]), rows]);
      const run = runRoute(peer, route, work, cases, Math.min(CAP, best.seconds));
      if (!run) break;
      if (run.answers && agrees(work, ours, run.answers)) {
        if (run.seconds < best.seconds) best = { seconds: run.seconds, route };
        break;
      }
      if (!route.endsWith("floats"))
        throw new Error(`${route} and the oracle disagree on ${work.problem}\n${run.failure ?? ""}`);
    }
  }
  return best;
}

function compare(peers, [name, target, jobs]) {
  const ours = jobs.reduce((total, work) => total + seconds(work), 0);
  const answers = jobs.map(answer);
  const theirs = peers.map((peer) => {
    const runs = jobs.map((work, k) => bestRoute(peer, work, answers[k]));
    if (runs.includes(undefined)) return { seconds: Number.POSITIVE_INFINITY, text: "no route" };
    const total = runs.reduce((sum, run) => sum + run.seconds, 0);
    const routes = [...new Set(runs.map(({ route }) => route?.split("-")[1]))].join(", ");
    return {
      seconds: total,
      text: Number.isFinite(total) ? `${Number(total.toPrecision(3))} (${routes})` : `none in ${CAP}`,
    };
  });
  const fastest = Math.min(...theirs.map((peer) => peer.seconds));
  const bound = peers.length > 0 ? `under ${(ours / CAP).toPrecision(2)}` : "";
  console.error(`timed ${name}`);
  return [
    name,
    ours,
    ...theirs.map(({ text }) => text),
    Number.isFinite(fastest) ? ours / fastest : bound,
    target,
  ];
}

function printGrowth() {
  const byOrder = (name, problem, build, orders) => [
    `${name}, orders ${orders.join(", ")}`,
    ...orders.map((n) => seconds(job(problem, [build(n)]))),
  ];
  printTable(
    ["seconds to 30 digits", "n", "2n", "4n"],
    [
      byOrder("eigenvalues, symmetric tridiagonal", "eigenvalues", tridiagonal, [200, 400, 800]),
      byOrder("eigenvalues, Hilbert", "eigenvalues", hilbert, [25, 50, 100]),
      byOrder("eigenvalues, Vandermonde", "eigenvalues", (n) => vandermonde(n), [10, 20, 40]),
      byOrder("eigenvalues, random", "eigenvalues", dense, [25, 50, 100]),
      byOrder("singular values, random", "singular-values", dense, [25, 50, 100]),
    ],
  );
  const digits = [30, 100, 300, 1000];
  const byDigits = (name, rows) => [
    name,
    ...digits.map((count) => seconds(job("eigenvalues", [rows], { digits: count }))),
  ];
  printTable(
    ["seconds for eigenvalues", ...digits.map((count) => `${count} digits`)],
    [byDigits("Hilbert 50", hilbert(50)), byDigits("random 25", dense(25))],
  );
}

export default async function benchmarkOracle() {
  const versions = PEERS.map(versionOf);
  console.log(`${PEERS.map(({ name }, k) => `${name} ${versions[k] ?? "is missing"}`).join(", ")}\n`);
  const peers = PEERS.filter((_, k) => versions[k]);
  const rows = comparisons().filter(([name]) => ONLY.test(name));
  printTable(
    ["CPU seconds", "lastbit", ...peers.map(({ name }) => name), "lastbit / fastest", "target"],
    rows.map((row) => compare(peers, row)),
  );
  printVerified(ONLY);
  if (ONLY.test("growth")) printGrowth();
}
