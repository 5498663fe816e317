import fc from "fast-check";
import { anyShape, mapShapes, type Scope, type Shapes } from "../../generators/shapes.js";
import type { Families, GivenFactor } from "./factors.js";

const BASES = ["bernstein", "said-ball", "dp", "rational-monomial"];
const OTHERS = ["vandermonde", "hilbert", "pascal", "newton", "min", "max"];

/** Products of totally positive factors, of the order asked or somewhat less. */
export function kroneckerShapes(families: Families): Shapes<{ factors: GivenFactor[] }> {
  // A factor's answers have to be in range as well as the product's, so each factor gets a part of the range.
  const anyFactor = (names: string[], n: number, { binades, draws }: Scope): fc.Arbitrary<GivenFactor> =>
    fc.constantFrom(...names).chain((family) =>
      anyShape(families[family].shapes, { n, binades: binades / 4, draws }).map((params) => ({
        family,
        params,
      })),
    );

  const factorsOf = (names: string[], count: number, scope: Scope): fc.Arbitrary<GivenFactor[]> => {
    if (count === 1) return anyFactor(names, scope.n, scope).map((only) => [only]);
    const [min, max] = scope.n < 4 ? [1, scope.n] : [2, Math.floor(scope.n / 2)];
    return fc
      .integer({ min, max })
      .chain((n) =>
        fc
          .tuple(
            anyFactor(names, n, scope),
            factorsOf(names, count - 1, { ...scope, n: Math.floor(scope.n / n) }),
          )
          .map(([first, rest]) => [first, ...rest]),
      );
  };

  const lists: Shapes<GivenFactor[]> = {
    bases: (scope) => factorsOf(BASES, 2, scope),
    square: (scope) => anyFactor(BASES, Math.floor(Math.sqrt(scope.n)), scope).map((a) => [a, a]),
    "three-factors": (scope) => factorsOf(BASES, 3, scope),
    mixed: (scope) => factorsOf([...BASES, ...OTHERS], 2, scope),
  };
  return mapShapes(lists, (factors) => ({ factors }));
}
