/** The BD in closed form, from what the search for a certificate finds. Nothing is fitted, and nothing is trusted. */
import { LastbitError } from "../../../core/error.js";
import { constant, isZero, over, times } from "../../algebra/factored.js";
import type { SymbolicMatrix } from "../../checker/matrix.js";
import { refuse } from "../../checker/refusal.js";
import { type Affine, add, subtract, variable, ZERO } from "../../checker/terms/affine.js";
import { shifted } from "../../checker/terms/powers.js";
import type { Term } from "../../checker/terms/terms.js";
import type { FamilyFormulas, Part } from "../../family/formulas.js";
import { attempt } from "../../formula/time-limit.js";
import { renamed } from "../../formula/tokens.js";
import { Work } from "../../formula/work.js";
import { conjecturedCrossRatio } from "../../search/cross-ratio.js";
import { I, interiorOf, J, K } from "../../search/interior.js";
import { conjecturedWeights } from "../../search/weights.js";
import { algorithmText } from "./algorithm.js";
import { Frame } from "./frame.js";

/** For each part, formulas that may be right, in the order in which they are preferred. */
export type Candidates = Record<Part, string[]>;

type Route = (a: SymbolicMatrix) => Candidates;

const DERIVATION_STEPS = 3_000_000;
const ONE: Affine = [1];

/** A term in i, j and k, at forms that do not hold k. The spare variable keeps j while i is replaced. */
function at(
  { reader: { terms, region } }: SymbolicMatrix,
  x: Term,
  i: Affine,
  j: Affine,
  k: Affine = ZERO,
): Term {
  const changes: [number, Affine][] = [
    [J, variable(region.spare)],
    [I, i],
    [region.spare, j],
    [K, k],
  ];
  return changes.reduce((y, [v, value]) => shifted(terms, y, v, value), x);
}

/** Those that can be written, the shortest first. */
function textsOf(frame: Frame, ...ways: (() => Term)[]): string[] {
  const texts = ways.map((way) => attempt(() => algorithmText(frame, way())));
  return [...new Set(texts.filter((text) => typeof text === "string"))].sort((p, q) => p.length - q.length);
}

/** Each formula as it is, and then with a first value of its own, for where a factor cancels there. */
function withEdge(frame: Frame, index: string, first: string, texts: readonly string[]): string[] {
  return [...texts, ...texts.map((text) => `if(${index} == ${frame.a.family.indexBase}, ${first}, ${text})`)];
}

function firstMultiplier({ a, row }: Frame): Term {
  return a.reader.divide(a.entry(row, ZERO), a.entry(add(row, -1), ZERO));
}

/** m(i, k)/m(i, k−1) = X_{k−1}(i−k, 0)·Y_k(i−k, 0) / (X_k(i−k, 0)·Y_k(i−k−1, 0)), where Y = 1 − X. */
function multipliersFrom(a: SymbolicMatrix, X: Term): string[] {
  const frame = new Frame(a, false);
  const Y = frame.terms.minus(constant(1), X);
  const ratio = (k: Affine): Term => {
    const top = subtract(frame.row, k);
    return over(
      times(at(a, X, top, ZERO, add(k, -1)), at(a, Y, top, ZERO, k)),
      times(at(a, X, top, ZERO, k), at(a, Y, add(top, -1), ZERO, k)),
    );
  };
  const first = firstMultiplier(frame);
  return withEdge(
    frame,
    "j",
    algorithmText(frame, first),
    textsOf(frame, () => times(first, frame.overSteps(ratio))),
  );
}

/** As it stands, and as a product of the quotients of successive pivots, in which more may cancel. */
function pivotsFrom(a: SymbolicMatrix, pivotAt: (frame: Frame, row: Affine) => Term): string[] {
  const frame = new Frame(a, true);
  const { row, terms } = frame;
  const bySteps = (): Term => {
    const ratio = over(pivotAt(frame, row), pivotAt(frame, add(row, -1)));
    return times(
      a.entry(ZERO, ZERO),
      frame.overSteps((k) => shifted(terms, ratio, I, add(k, a.family.indexBase))),
    );
  };
  const texts = textsOf(frame, () => pivotAt(frame, row), bySteps);
  return withEdge(frame, "i", algorithmText(frame, a.entry(ZERO, ZERO)), texts);
}

const exchanged = (texts: readonly string[]): string[] =>
  texts.map((text) => renamed(text, { i: "j", j: "i" }));

const byCondensation: Route = (a) => {
  const X = conjecturedCrossRatio(a);
  const lower = multipliersFrom(a, X);
  if (isZero(a.entry(a.j, a.i)))
    return { lower, pivot: pivotsFrom(a, (_, row) => a.entry(row, row)), upper: ["0"] };
  const Y = a.reader.terms.minus(constant(1), X);
  // p(i) = a(i, i)·∏ Y_k(i−k, i−k).
  const pivot = pivotsFrom(a, (_, row) =>
    times(
      a.entry(row, row),
      a.reader.product(ONE, row, (k) => at(a, Y, subtract(row, k), subtract(row, k), k)),
    ),
  );
  return {
    lower,
    pivot,
    upper: exchanged(multipliersFrom(a.transposed, conjecturedCrossRatio(a.transposed))),
  };
};

/** For a(i, j) = u·a(i−1, j−1) + v·a(i−1, j), where v depends on the column alone or on the row alone. */
const byRecurrence: Route = (a) => {
  const [u, v] = conjecturedWeights(a);
  const [side, diagonal] = [new Frame(a, false), new Frame(a, true)];
  const { row, steps: column } = side;
  const top = subtract(row, column);
  const ofColumns = (): Term => at(a, v, row, column);
  const ofRows = (): Term => over(times(at(a, v, top, ZERO), at(a, u, row, ONE)), at(a, u, top, ONE));
  const isOfDerivatives = a.family.matrix.kind === "wronskian" && a.isTransposed;
  const corner = isOfDerivatives ? a.generator(ZERO, constant(0), 1) : a.entry(ZERO, ZERO, 1);
  return {
    lower: textsOf(side, ofColumns, ofRows),
    pivot: textsOf(diagonal, () =>
      times(
        corner,
        diagonal.overSteps((k) => at(a, u, k, k)),
      ),
    ),
    upper: ["0"],
  };
};

/** Where the first step on each side leaves a diagonal matrix, as for a Green's matrix. */
const byOneStep: Route = (a) => {
  const { i, j, family, reader } = a;
  if (
    !reader.terms.areEqual(
      times(a.entry(i, j), a.entry(add(i, -1), ZERO)),
      times(a.entry(add(i, -1), j), a.entry(i, ZERO)),
    )
  )
    refuse("one step does not clear the matrix");
  const [lower, upper] = [a, a.transposed].map((side) => {
    const frame = new Frame(side, false);
    return [`if(j == ${family.indexBase}, ${algorithmText(frame, firstMultiplier(frame))}, 0)`];
  });
  const frame = new Frame(a, true);
  const { row, terms } = frame;
  const later = () =>
    terms.minus(a.entry(row, row), times(firstMultiplier(frame), a.entry(add(row, -1), row)));
  const pivot = withEdge(frame, "i", algorithmText(frame, a.entry(ZERO, ZERO)), textsOf(frame, later));
  return { lower, pivot, upper: exchanged(upper) };
};

/** The same route for the transpose, which an upper triangle needs. */
const forTranspose =
  (route: Route): Route =>
  (a) => {
    const { lower, pivot, upper } = route(a.transposed);
    return { lower: exchanged(upper), pivot, upper: exchanged(lower) };
  };

/** What each route gives that fits the family. */
export function* derivations(family: FamilyFormulas): Generator<Candidates> {
  const routes = [byCondensation, byRecurrence].flatMap((route) => [route, forTranspose(route)]);
  for (const route of [...routes, byOneStep]) {
    const found = attempt(() => route(interiorOf(family, new Work(DERIVATION_STEPS))));
    if (!(found instanceof LastbitError)) yield found;
  }
}
