/** Dense matrices that find the faults of general routines. A class has named shapes, each in any form and scale. */

import fc from "fast-check";
import type { Complex } from "../../../../core/answer.js";
import type { Precision } from "../../../../core/case.js";
import { mapValues } from "../../../../core/record.js";
import type { Size } from "../../../../core/size.js";
import type { Prescription } from "../../../generators/prescribed.js";
import type { Form, Scope, Shapes } from "../../../generators/shapes.js";
import type { Demands } from "../../declarations/family.js";
import { type Blueprint, type Grid, MAY_LOSE_RANK, mapGrid, type Shape } from "./blueprint.js";
import { complexShapes, embedded, hasOwnSpectra, paired, readOff } from "./complex.js";
import { withDeterminantInRange } from "./determinant-range.js";
import { generalShapes } from "./general.js";
import { CLASS_NAMES, CLASS_TRAITS, type MatrixClass } from "./names.js";
import { rightHandSideOf } from "./right-hand-side.js";
import { prescribed, type Symmetry } from "./spectra.js";
import { definiteShapes, symmetricShapes } from "./symmetric.js";

export { CLASS_NAMES, type MatrixClass };

const REAL_SHAPES: Readonly<Record<Symmetry, Readonly<Record<string, Shape>>>> = {
  none: generalShapes,
  indefinite: symmetricShapes,
  definite: definiteShapes,
};

type Entry = number | Complex<number>;

/** What a suite asks of its class. */
export interface ClassRequest {
  readonly class: MatrixClass;
  readonly demands: Demands;
  /** Neither side is longer. */
  readonly maxOrder: number;
  /** In place of the order and the form that are drawn. */
  readonly size?: Size;
  readonly precision?: Precision;
  readonly spectrum?: Prescription;
}

/** The class that is drawn when one is asked for: a narrower one, if the problem or the spectrum needs it. */
export function narrowedClass(asked: MatrixClass, demands: Demands, spectrum?: Prescription): MatrixClass {
  if (demands.needs !== "positive-definite" && !spectrum?.positiveDefinite) return asked;
  return CLASS_TRAITS[asked].isComplex ? "hermitian-definite" : "positive-definite";
}

export function formsOf(request: ClassRequest): Form[] {
  const isFree = CLASS_TRAITS[request.class].symmetry === "none" && request.demands.needs === undefined;
  return isFree ? ["square", "tall", "wide"] : ["square"];
}

/** The longer side has 1, 2 or n + 1 more lines. Past order 33, where that would be dear, it has 3. */
function sizes({ n, form = "square" }: Scope, maxOrder: number): fc.Arbitrary<Size> {
  const extra = form === "square" ? fc.constant(0) : n > 33 ? fc.constant(3) : fc.constantFrom(1, 2, n + 1);
  return extra.map((lines) => {
    const longer = Math.max(n, Math.min(n + lines, maxOrder));
    return form === "wide" ? { rows: n, columns: longer } : { rows: longer, columns: n };
  });
}

function blueprintOf(request: ClassRequest, { draws }: Scope, size: Size): Blueprint {
  const { demands, precision } = request;
  const { isComplex } = CLASS_TRAITS[request.class];
  return { ...size, k: Math.min(size.rows, size.columns), demands, precision, draws, isComplex };
}

/** To nearest, entry by entry, which keeps a symmetry. Adding 0 turns −0 into 0, as a stored case would. */
function rounding({ precision }: ClassRequest): (x: number) => number {
  return precision === "single" ? (x) => Math.fround(x) + 0 : (x) => x + 0;
}

/** Those of a complex class give φ(A). */
function unscaledShapes({ class: name, demands, spectrum }: ClassRequest): Readonly<Record<string, Shape>> {
  const { symmetry, isComplex } = CLASS_TRAITS[name];
  const usual = REAL_SHAPES[symmetry];
  const real = spectrum
    ? prescribed(spectrum, symmetry)
    : ((demands.hardCases?.shapes(symmetry, usual) ?? usual) as typeof usual);
  if (!isComplex) return real;
  return complexShapes(real, symmetry, {
    isPrescribed: spectrum !== undefined,
    hasOwn: hasOwnSpectra(demands),
  });
}

export function classShapes(request: ClassRequest): Shapes<{ entries: Entry[][] }> {
  const { isComplex } = CLASS_TRAITS[request.class];
  const rounded = rounding(request);
  const isDeterminant = request.demands.concerns === "determinant";
  // The determinant of φ(A) is |det A|².
  const binadesOf = ({ binades }: Scope): number => (isComplex ? 2 * binades : binades);
  const keptReal =
    (request.class === "complex" && !request.spectrum && request.demands.hardCases?.realInComplex) || {};
  return mapValues(
    { ...unscaledShapes(request), ...(keptReal as Record<string, Shape>) },
    (shape, name) => (scope: Scope) =>
      (request.size ? fc.constant(request.size) : sizes(scope, request.maxOrder))
        .chain((size) => shape(blueprintOf(request, scope, size)))
        .map((a) =>
          isDeterminant && !MAY_LOSE_RANK.includes(name) ? withDeterminantInRange(a, binadesOf(scope)) : a,
        )
        .map((a) => mapGrid(a, (x) => rounded(x * 2 ** (scope.scale ?? 0))))
        .map((a) => ({ entries: isComplex && !(name in keptReal) ? readOff(a) : a })),
  );
}

export function classRightHandSide(
  request: ClassRequest,
  shape: string,
  scope: Scope,
  { entries }: { entries: Entry[][] },
): fc.Arbitrary<{ rhs: Entry[] }> {
  const { isComplex } = CLASS_TRAITS[request.class];
  const a = isComplex ? embedded(entries as Complex<number>[][]) : (entries as Grid);
  const blueprint = blueprintOf(request, scope, { rows: a.length, columns: a[0].length });
  // A prescribed rank is that of a deficient matrix, whatever the spread of its values.
  const kind = request.spectrum?.rank === undefined ? shape : "deficient";
  return rightHandSideOf(a, 2 ** (scope.scale ?? 0), kind, blueprint)
    .map((rhs) => rhs.map(rounding(request)))
    .map((rhs) => ({ rhs: isComplex ? paired(rhs) : rhs }));
}
