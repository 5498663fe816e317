import { LastbitError } from "../../core/error.js";
import type { Factored } from "../algebra/factored.js";
import { alone } from "../algebra/factored.js";
import type { Factor } from "../algebra/factors.js";
import { variablesOf } from "../algebra/polynomial.js";
import { Provisos } from "../algebra/provisos.js";
import { Symbols } from "../algebra/symbols.js";
import type { FamilyFormulas, Integers, Member } from "../family/formulas.js";
import { genericBd, genericMember } from "../family/generic.js";
import { writtenEntry } from "../family/matrix.js";
import type { Locus } from "../family/special-points.js";
import { mapBindings } from "../formula/bindings.js";
import { attempt } from "../formula/time-limit.js";
import type { Formula, Position } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { type Place, placesOf, type Witness } from "./at-points.js";

/** Real parameters that a proof leaves out. The bounds may exclude them for a reason that is not plain. */
export interface Exception extends Partial<Position> {
  /** Such as "a + b + 1 = 0". */
  readonly where: string;
  /** What may have no value there: `bd`, the matrix, or else a multiplier of the elimination. */
  readonly of: "bd" | "matrix" | "elimination";
  /** Parameters at which the matrix has a BD, and yet `bd` has no value. */
  readonly witness?: Witness;
}

/** What comparing `bd` with the symbolic BD shows, at one order and one choice of the integers. */
export interface Comparison {
  /** An entry that is another rational function. */
  readonly wrong?: Place;
  /** An entry that is wrong at one value of a parameter. */
  readonly wrongAtTie?: Place & { readonly where: string };
  /** Why the two are not shown to be equal. */
  readonly obstacle?: string;
  readonly exceptions: readonly (Exception & { readonly locus?: Locus })[];
  /** Where an `if` takes its other branch. */
  readonly ties: readonly Locus[];
}

/** Several seconds, for one order. */
export const STEPS = 40_000_000;

class Identity {
  readonly exceptions: (Exception & { locus?: Locus })[] = [];
  readonly ties: Locus[] = [];
  wrongAtTie?: Comparison["wrongAtTie"];
  private depth = 0;
  readonly symbols = new Symbols(new Work(STEPS));
  private readonly family: FamilyFormulas;

  constructor(family: FamilyFormulas) {
    this.family = family;
  }

  /** The first entry that differs in general position. If none does, each tie is compared as a case of its own. */
  firstDifference(member: Member<Factored>): Place | undefined {
    const { family, symbols } = this;
    const [inBd, inMatrix] = [new Provisos(), new Provisos()];
    const places = placesOf(family, member.integers);
    // The formula goes first, so that its factors are at hand when the minors are split.
    symbols.provisos = inBd;
    const written = writtenEntry(family, symbols, member, symbols.work);
    const values = places.map(({ i, j }) => written(i, j));
    symbols.provisos = inMatrix;
    const truth = genericBd(family, member, symbols);
    const base = family.indexBase;
    const place = places.find(
      ({ i, j }, k) => !symbols.minus(truth[i - base][j - base], values[k]).coefficient.isZero,
    );
    if (place) return place;
    this.noteExceptions(member, inBd, inMatrix);
    const ties = new Map([...inMatrix.ties, ...inBd.ties]);
    this.ties.push(...[...ties.keys()].map((factor) => this.locusOf(factor)));
    for (const [factor, node] of ties) {
      if (!this.holdsWhereZero(factor, member, true))
        throw new LastbitError(
          "unsupported",
          `bd is not shown to be right where ${symbols.text(alone(factor))} = 0, and ${node.text} takes its other branch`,
        );
    }
    return undefined;
  }

  private holdsWhereZero(factor: Factor, member: Member<Factored>, isTie: boolean): boolean {
    const root = this.symbols.rootOf(factor);
    if (!root) return false;
    const special = mapBindings(member, (x) => this.symbols.substituted(x, root.variable, root.value));
    this.depth++;
    const place = attempt(() => this.firstDifference({ ...special, integers: member.integers }));
    this.depth--;
    if (place === undefined) return true;
    // The other parameters are then still free, so two rational functions of them that differ do so somewhere.
    const isAttained =
      this.depth === 0 && !this.symbols.hasOpaque && this.symbols.isInner(root.variable, root.value);
    if (isTie && isAttained && !(place instanceof LastbitError))
      this.wrongAtTie = { ...place, where: `${this.symbols.text(alone(factor))} = 0` };
    return false;
  }

  private locusOf({ polynomial }: Factor): Locus {
    return { polynomial, names: this.symbols.names };
  }

  private noteExceptions(member: Member<Factored>, inBd: Provisos, inMatrix: Provisos): void {
    const { symbols } = this;
    const divisorsOf = (provisos: Provisos, of: "bd" | "matrix") =>
      [...provisos.divisors].flatMap(([divisor, node]: [Factor, Formula | undefined]) =>
        symbols
          .vanishingIn(alone(divisor))
          // Where a factor of a tie vanishes, the other case says what is divided by.
          .filter((factor) => !inBd.ties.has(factor) && !inMatrix.ties.has(factor))
          // A pivot often vanishes at a closed bound, where bd may well be right.
          .filter(
            (factor) =>
              node ||
              variablesOf(factor.polynomial).length > 1 ||
              !this.holdsWhereZero(factor, member, false),
          )
          .map((factor) => ({
            where: `${symbols.text(alone(factor))} = 0`,
            of: node ? of : ("elimination" as const),
            ...node?.at,
            locus: this.locusOf(factor),
          })),
      );
    const ofMatrix = divisorsOf(inMatrix, "matrix");
    this.exceptions.push(
      ...[...inMatrix.domains].map(([where, { at }]) => ({ where, of: "matrix" as const, ...at })),
      ...ofMatrix.filter(({ of }) => of === "matrix"),
      ...divisorsOf(inBd, "bd"),
      ...ofMatrix.filter(({ of }) => of !== "matrix"),
    );
    // That may be half of all parameters, which is too much to leave out.
    for (const [where, node] of inBd.domains)
      if (!inMatrix.domains.has(where))
        throw new LastbitError("unsupported", `${node.text} may have no value where ${where}`);
  }
}

/** Compares `bd` with the result of Neville elimination on rational functions of the parameters. */
export function compareSymbolically(family: FamilyFormulas, integers: Integers): Comparison {
  const identity = new Identity(family);
  const { symbols, exceptions, ties } = identity;
  try {
    const place = identity.firstDifference(genericMember(family, integers, symbols));
    if (place === undefined || !symbols.hasOpaque) return { wrong: place, exceptions, ties };
    const obstacle = `entry (${place.i}, ${place.j}) can be right only by an identity between roots or elementary functions`;
    return { obstacle, exceptions, ties };
  } catch (error) {
    if (!(error instanceof LastbitError)) throw error;
    return { obstacle: error.message, wrongAtTie: identity.wrongAtTie, exceptions, ties };
  }
}
