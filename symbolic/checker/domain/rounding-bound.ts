import { range } from "../../../core/lists.js";
import { binomial, factorial } from "../../../oracle/numbers/combinatorics.js";
import { degreeOf, powersIn } from "../../algebra/polynomial.js";
import { type FamilyFormulas, PARTS, requireBd } from "../../family/formulas.js";
import { Work } from "../../formula/work.js";
import { CHECKER_STEPS } from "../check.js";
import { INDICES, type SymbolicMatrix, wholeCone } from "../matrix.js";
import { refuse } from "../refusal.js";
import { type Affine, add, subtract } from "../terms/affine.js";
import { Terms } from "../terms/terms.js";
import { type Count, Counts } from "./counts.js";
import { holdsPointwise, placeOf } from "./positivity.js";

/**
 * The most roundings in an entry of `bd`, as a polynomial in an excess. That is n − 1, and with `growsWithIntegers`
 * also what each integer parameter has above its least value.
 */
export interface RoundingBound {
  readonly coefficients: readonly number[];
  readonly growsWithIntegers: boolean;
}

/** On one cone: Σ coefficients[d]·(excess − least)ᵈ, where the excess is at least `least`. */
interface Piece {
  readonly least: number;
  readonly coefficients: readonly number[];
}

/** Coefficients are rounded up to quarters. Within these limits, doubles then compute with them exactly. */
const QUARTERS = 4;
const MAX_COEFFICIENT = 2 ** 16;
const MAX_DEGREE = 4;
const MAX_LEAST = 2 ** 6;

/** With excess = least + Σ w·v, each monomial of degree d is bounded by its multiple in (Σ w·v)ᵈ. */
function pieceOf(a: SymbolicMatrix, count: Count, excess: Affine): Piece | undefined {
  const { terms } = a.reader;
  const coefficients = range(0, MAX_DEGREE + 1).fill(0);
  for (const [monomial, c] of count) {
    if (c.sign < 0) continue;
    const degree = degreeOf(monomial);
    const multiple = powersIn(monomial).reduce((all, [number, power]) => {
      const unknown = terms.unknowns[number];
      const weight = unknown.kind === "integer" ? (excess[unknown.variable] ?? 0) : 0;
      return (all * BigInt(weight) ** BigInt(power)) / factorial(power);
    }, factorial(degree));
    if (multiple === 0n || degree > MAX_DEGREE) return undefined;
    const [above, below] = c.times(QUARTERS).over(multiple).toIntegers();
    const quarters = Number((above + below - 1n) / below);
    coefficients[degree] = Math.max(coefficients[degree], quarters / QUARTERS);
  }
  if (excess[0] > MAX_LEAST || Math.max(...coefficients) > MAX_COEFFICIENT) refuse("a count is too large");
  return { least: excess[0], coefficients };
}

/** One polynomial in the excess that is at least each piece, from that piece's least excess on. */
function covering(pieces: readonly Piece[]): number[] {
  const multipliedOut = ({ least, coefficients }: Piece, degree: number): number =>
    coefficients.reduce(
      (sum, c, d) => (d < degree ? sum : sum + c * Number(binomial(d, degree)) * (-least) ** (d - degree)),
      0,
    );
  const growing = range(1, MAX_DEGREE + 1).map((degree) =>
    Math.max(0, ...pieces.map((piece) => multipliedOut(piece, degree))),
  );
  // No piece grows faster than that, so each is furthest above it where it starts.
  const leftAtStart = ({ least, coefficients }: Piece): number =>
    growing.reduce((rest, c, d) => rest - c * least ** (d + 1), coefficients[0]);
  return [Math.max(0, ...pieces.map(leftAtStart)), ...growing];
}

/** For every order and all parameters, if nothing in `bd` may cancel as it is written. */
export function roundingBoundOf(family: FamilyFormulas): RoundingBound | undefined {
  const terms = new Terms(new Work(CHECKER_STEPS));
  const least = wholeCone(family).forms.map(([constant]) => [constant]);
  const ofOrder: (Piece | undefined)[] = [];
  const ofIntegers: (Piece | undefined)[] = [];
  const isCounted = PARTS.every((part) =>
    holdsPointwise(
      family,
      (a) => placeOf(part, a).where,
      terms,
      (a) => {
        const { i, j } = placeOf(part, a);
        const { count } = new Counts(a.reader).of(requireBd(family)[part], a.scopeAt(i, j));
        const excesses = a.reader.region.cone.forms
          .map((form, place) => subtract(form, least[place]))
          .slice(INDICES);
        ofOrder.push(pieceOf(a, count, excesses[0]));
        ofIntegers.push(pieceOf(a, count, add(...excesses)));
      },
    ),
  );
  const pieces = [ofOrder, ofIntegers].find((each) => each.every((piece) => piece !== undefined));
  return isCounted && pieces
    ? { coefficients: covering(pieces), growsWithIntegers: pieces === ofIntegers }
    : undefined;
}
