import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { isZero, over, times } from "../algebra/factored.js";
import type { FamilyFormulas, Integers } from "../family/formulas.js";
import { attempt } from "../formula/time-limit.js";
import { integerNames, SymbolicMatrix, wholeCone } from "./matrix.js";
import { Reader } from "./reader.js";
import { refuse } from "./refusal.js";
import { type Affine, add, scale, variable, variablesIn, ZERO } from "./terms/affine.js";
import { type Cone, cover } from "./terms/cones.js";
import type { Term, Terms } from "./terms/terms.js";

type Sides = readonly [Term, Term];

/** A claim about all orders, all integer parameters, and all i, j, k ≥ 0 at which no form of `where` is negative. */
export interface Obligation {
  /** The claim in words. */
  readonly name: string;
  readonly where: (a: SymbolicMatrix) => readonly Affine[];
  readonly equal?: (a: SymbolicMatrix) => Sides;
  readonly nonzero?: (a: SymbolicMatrix) => readonly Term[];
}

/** A case that the checker could not decide. That is no refutation. */
interface OpenCase {
  readonly reason: string;
  /** The least order and integer parameters in it. */
  readonly integers: Integers;
}

export interface OpenObligation extends OpenCase {
  readonly obligation: string;
}

const MAX_INDUCTIONS = 4;

/** The same claim about the transpose. */
export function ofTranspose({ name, where, equal, nonzero }: Obligation, newName = name): Obligation {
  return {
    name: newName,
    where: (a) => where(a.transposed),
    equal: equal && ((a) => equal(a.transposed)),
    nonzero: nonzero && ((a) => nonzero(a.transposed)),
  };
}

/**
 * Whether the sides are equal for all values of the cone's variables. Where products are left, it goes by induction
 * on a variable of their length: they agree at 0, and grow by the same factor.
 */
function agree(reader: Reader, sidesAt: (values: readonly Affine[]) => Sides, inductions: number): boolean {
  const { terms, region } = reader;
  const [left, right] = sidesAt([[1], ...range(1, region.spare).map(variable)]);
  if (terms.areEqual(left, right)) return true;
  if (inductions === 0 || isZero(left) || isZero(right)) return false;
  const [v] = terms
    .partsOf(over(left, right))
    .flatMap((part) => (part.kind === "product" ? variablesIn(part.end) : []));
  if (v === undefined) return false;
  reader.requireNonzero(right);
  const step = (values: readonly Affine[]): Sides => {
    const [now, next] = [sidesAt(values), sidesAt(values.with(v, add(values[v], 1)))];
    return [times(next[0], now[1]), times(next[1], now[0])];
  };
  return (
    agree(reader, (values) => sidesAt(values.with(v, ZERO)), inductions - 1) &&
    agree(reader, step, inductions - 1)
  );
}

/** Completes `visit` on every case that `where` admits. Returns the first that is refused, if any is. */
export function forAll(
  family: FamilyFormulas,
  { where, isPointwise }: Pick<Obligation, "where"> & Pick<Cone, "isPointwise">,
  terms: Terms,
  visit: (a: SymbolicMatrix) => void,
): OpenCase | undefined {
  let corner: readonly Affine[] = [];
  const outcome = attempt(() =>
    cover({ ...wholeCone(family), isPointwise }, terms.work, (region) => {
      corner = region.cone.forms;
      const a = new SymbolicMatrix(family, new Reader(family, region, terms), corner);
      if ([...a.bounds, ...where(a)].every((form) => region.admits(form))) visit(a);
    }),
  );
  if (!(outcome instanceof LastbitError)) return undefined;
  const names = integerNames(family);
  const integers = Object.fromEntries(
    corner.slice(-names.length).map(([least], place) => [names[place], least]),
  );
  const reason = outcome.code === "too-large" ? "it is past the checker's limit on size" : outcome.message;
  return { reason, integers };
}

/** Nothing, if the obligation is met. */
export function whatIsOpen(
  family: FamilyFormulas,
  obligation: Obligation,
  terms: Terms,
): OpenObligation | undefined {
  const { name, equal, nonzero } = obligation;
  const open = forAll(family, obligation, terms, (a) => {
    const { reader } = a;
    for (const x of nonzero?.(a) ?? []) reader.requireNonzero(x);
    const at = (values: readonly Affine[]): SymbolicMatrix => {
      const forms = reader.region.cone.forms.map((form) => add(...form.map((c, v) => scale(values[v], c))));
      return new SymbolicMatrix(family, reader, forms);
    };
    if (equal && !agree(reader, (values) => equal(at(values)), MAX_INDUCTIONS))
      refuse("its two sides are not shown to be equal");
  });
  return open && { obligation: name, ...open };
}
