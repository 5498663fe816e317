import fc from "fast-check";
import { gridOf, listOfLength, scaled, sometimesZero } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Scope, type Shapes } from "../../generators/shapes.js";

/** The magnitudes p ≥ 0 off the diagonal of a Z-matrix, and one positive margin for each row. */
export interface Drawn {
  readonly p: number[][];
  readonly margins: number[];
}

type Size = fc.Arbitrary<number>;

/** `shape` may change or clear each entry, by its place. */
function drawn(
  n: number,
  entry: Size,
  margin: Size,
  shape = (x: number, _i: number, _j: number): number => x,
): fc.Arbitrary<Drawn> {
  return fc.tuple(gridOf(n, n, entry), listOfLength(n, margin)).map(([grid, margins]) => ({
    p: grid.map((row, i) => row.map((x, j) => (i === j ? 0 : shape(x, i, j)))),
    margins,
  }));
}

const plain = scaled(-2, 1);
const small = scaled(-100, -30);

/** Margins of one size, down to 1e-200 where the range allows. */
function tinyMargins({ binades }: Scope): fc.Arbitrary<Size> {
  return fc.integer({ min: 30, max: Math.min(666, binades - 20) }).map((k) => scaled(-k - 2, -k));
}

/** Indices fall into groups, and `link` scales an entry by the groups of its row and its column. */
function grouped(n: number, link: (from: number, to: number, weak: number) => number): fc.Arbitrary<Drawn> {
  return fc
    .tuple(listOfLength(n, fc.nat(2)), small)
    .chain(([group, weak]) =>
      drawn(n, plain, scaled(-80, 0), (x, i, j) => x * link(group[i], group[j], weak)),
    );
}

export const zShapes: Shapes<Drawn> = {
  integers: ({ n }) => drawn(n, fc.nat(4), fc.integer({ min: 1, max: 3 })),
  random: ({ n }) => drawn(n, plain, plain),
  "nearly-singular": ({ n }) => drawn(n, plain, small),
  "tiny-margins": (scope) => tinyMargins(scope).chain((margin) => drawn(scope.n, plain, margin)),
  graded: ({ n }) => drawn(n, scaled(-80, 80), scaled(-100, 20)),
  sparse: ({ n }) =>
    drawn(
      n,
      fc.tuple(fc.nat(3), scaled(-20, 20)).map(([k, x]) => (k === 3 ? x : 0)),
      scaled(-60, 0),
    ),
  reducible: ({ n }) => grouped(n, (from, to) => (from <= to ? 1 : 0)),
  "nearly-decoupled": ({ n }) => grouped(n, (from, to, weak) => (from === to ? 1 : weak)),
  // These two have steeply graded eigenvectors.
  "weak-cycle": ({ n }) =>
    scaled(-200, -1).chain((weak) =>
      drawn(n, plain, plain, (x, i, j) => (j !== (i + 1) % n ? 0 : j === 0 ? x * weak : x)),
    ),
  drift: ({ n }) =>
    scaled(-14, 14).chain((drift) =>
      drawn(n, plain, scaled(-40, 0), (x, i, j) => (j === i + 1 ? x * drift : j === i - 1 ? x : 0)),
    ),
  "scaled-rows": ({ n, binades }) =>
    fc
      .tuple(drawn(n, plain, scaled(-40, 0)), listOfLength(n, scaled(-binades / (n + 1), binades / (n + 1))))
      .map(([{ p, margins }, scales]) => ({
        p: p.map((row, i) => row.map((x) => x * scales[i])),
        margins: margins.map((margin, i) => margin * scales[i]),
      })),
};

export function negated(p: readonly number[][]): number[][] {
  return p.map((row) => row.map((x) => 0 - x));
}

export const symmetricZShapes = mapShapes(zShapes, ({ p, margins }) => ({
  p: p.map((row, i) => row.map((x, j) => (i < j ? x : p[j][i]))),
  margins,
}));

/** Clears some margins, or all of them, so that the matrix may be singular. */
export function withZeroMargins(shapes: Shapes<Drawn>): Shapes<Drawn> {
  return chainShapes(shapes, ({ p, margins }, { n }) =>
    fc.tuple(fc.nat(5), listOfLength(n, fc.nat(5))).map(([level, draws]) => ({
      p,
      margins: margins.map((margin, i) => (draws[i] < 2 * level - 4 ? 0 : margin)),
    })),
  );
}

/** Clears some margins, but leaves every row a path to one that is positive: through a later row, or its own. */
export function withZeroMarginsNonsingular(shapes: Shapes<Drawn>): Shapes<Drawn> {
  return chainShapes(shapes, ({ p, margins }, { n }) =>
    fc.tuple(fc.nat(2), listOfLength(n, fc.nat(1))).map(([level, draws]) => ({
      p,
      margins: margins.map((margin, i) =>
        draws[i] < level && p[i].some((x, j) => j > i && x > 0) ? 0 : margin,
      ),
    })),
  );
}

/** Gives `weights` to a third of the cases. */
export function withWeights<Params>(shapes: Shapes<Params>): Shapes<Params & { weights?: number[] }> {
  return chainShapes(shapes, (params, { n }) =>
    fc
      .tuple(fc.nat(2), listOfLength(n, scaled(-12, 12)))
      .map(([draw, weights]) => ({ ...params, ...(draw === 2 && { weights }) })),
  );
}

/** Z + r·eᵀ. One entry in each row is r_i itself, so that the other entries of Z stay near those that were drawn. */
export const bShapes = chainShapes(zShapes, ({ p, margins }, { n }) =>
  listOfLength(n, sometimesZero(scaled(-6, 6), 4)).map((lifts) => ({
    offDiagonal: p.map((row, i) => {
      const others = row.toSpliced(i, 1);
      const [least, r] = [Math.min(...others), lifts[i] * (Math.max(0, ...others) || 1)];
      return row.map((x, j) => (i === j ? 0 : r - (r > 0 ? x - least : x)));
    }),
    margins,
  })),
);
