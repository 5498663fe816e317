// Run in a process of its own, since it changes the catalogue. It prints what each front end says of the new problems.
import * as algebra from "../../../dist/oracle/algebra/index.js";
import { Matrix } from "../../../dist/oracle/matrix.js";
import { minus, times } from "../../../dist/properties/catalogue/answers/grids.js";
import { realRows } from "../../../dist/properties/catalogue/declarations/schema.js";
import { matrixProblems } from "../../../dist/properties/catalogue/matrix/problems.js";
import { gridsIn, norm, ratio } from "../../../dist/properties/catalogue/matrix/residuals.js";
import { markOf } from "../../../dist/properties/dataset/score.js";
import { Source } from "../../../dist/properties/dataset/source.js";
import { check, compute, describeFamily, truth, verify } from "../../../dist/properties/index.js";

matrixProblems["two-factors"] = {
  summary: "square matrices whose product is A",
  needs: "nonsingular",
  answer: "factorization",
  truth: (a) => ({ left: algebra.qr(a).q, right: algebra.qr(a).r }),
  residuals: {
    backward: (result, { a, n }) => {
      const { left, right } = gridsIn(result, { left: [n, n], right: [n, n] });
      return ratio(minus(a, times(left, right)), norm(a));
    },
  },
  conventional: (a, _, ml) => {
    const lu = new ml.LuDecomposition(a);
    const rows = lu.lowerTriangularMatrix.to2DArray();
    const order = lu.pivotPermutationVector;
    return { left: rows.map((_, i) => rows[order.indexOf(i)]), right: lu.upperTriangularMatrix.to2DArray() };
  },
  condition: (ask) => ask("condition-infinity"),
};

matrixProblems.lu ??= matrixProblems["two-factors"];

matrixProblems.product = {
  summary: "A·other",
  fields: { other: realRows },
  truth: (a, { other }) => algebra.product(a, Matrix.fromRows(other)).toRows(),
  conventional: (a, { other }) => a.mmul(other).to2DArray(),
};

const entries = [
  [1, 2],
  [4, 4],
];
const asked = { family: "dense", params: { entries }, problem: "two-factors" };
const identity = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j)));
const trivial = ({ params }) => ({ left: params.entries, right: identity(params.entries.length) });
const faulty = (record) => ({ ...trivial(record), left: record.params.entries.toReversed() });
const few = { problem: "two-factors", runs: 8, maxOrder: 3, growth: false };
const recipe = {
  families: ["dense"],
  problems: ["two-factors"],
  count: 3,
  maxOrder: 3,
  digits: 30,
  with: [],
};
const source = await Source.of(recipe, {});
const row = JSON.parse((await source.offer(2)).line);
const listed = await Source.of({ ...recipe, families: [], listed: "a list" }, {});
const product = { ...asked, problem: "product", other: [[1], ["1/2"]], method: "conventional" };
const ownLu = { ...(await describeFamily("tridiagonal")).example, problem: "lu" };
const program = async () => (await compute(ownLu)).result;

console.log(
  JSON.stringify({
    computed: await compute({ ...asked, method: "conventional" }),
    known: await truth(asked, { digits: 5 }),
    another: await check({ ...asked, result: trivial(asked) }),
    wrong: await check({ ...asked, result: faulty(asked) }),
    partial: await check({ ...asked, result: { left: entries } }),
    forward: await check({ ...asked, result: trivial(asked), measure: "relative" }),
    wide: await truth({ ...asked, params: { entries: [[1, 2]] } }),
    inherited: await check({ ...asked, family: "hilbert", params: { n: 6 }, method: "conventional" }),
    sound: (await verify("dense", { ...few, program: trivial }))[0],
    unsound: (await verify("dense", { ...few, program: faulty }))[0],
    row,
    rowChecked: await check(row),
    rowAnswered: await check(row, { program: trivial }),
    mark: await markOf(row, { give: [] }, trivial),
    condition: JSON.parse((await listed.offer(0, asked)).line).condition,
    namesake: await check(ownLu, { give: ["matrix"], program }),
    product: await check(product),
    described: (await describeFamily("pascal")).problems.find(({ problem }) => problem === "product"),
  }),
);
