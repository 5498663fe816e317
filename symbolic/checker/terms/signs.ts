import { alone, constant, isZero, over, times } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import type { Bounds, Parameter } from "../../family/formulas.js";
import { subtract, ZERO } from "./affine.js";
import type { Region } from "./cones.js";
import { type Chain, NO_SIGN, signByGaps } from "./gaps.js";
import { gatheredPowers, powerTerm } from "./powers.js";
import type { Power, Sign, Term, Terms, Unknown } from "./terms.js";

export const POSITIVE: Sign = { sign: 1, isStrict: true };

/** The variables of integration, by names that no parameter can have. Any other real unknown of our own has no bounds. */
export const [IN_UNIT_INTERVAL, ON_HALF_LINE] = ["(0, 1)", "(0, ∞)"];
const INTEGRATION_BOUNDS = new Map<string, Bounds>([
  [IN_UNIT_INTERVAL, { above: 0, below: 1 }],
  [ON_HALF_LINE, { above: 0 }],
]);

type RealUnknown = Unknown & { kind: "real" };

/** A factor y ± z of two monomials, with a symbolic power among them: z, and y/z as powers of different bases. */
export function asTwoPowers(
  terms: Terms,
  factor: Factor,
): { second: Term; ratio: Power[]; isSum: boolean } | undefined {
  const summands = [...factor.polynomial].sort(([, a], [, b]) => Number(b - a));
  if (summands.length !== 2 || summands.some(([, c]) => c !== 1n && c !== -1n)) return undefined;
  if (!terms.unknownsIn(factor).some(({ kind }) => kind === "power")) return undefined;
  const [first, second] = summands.map(([monomial]) => terms.fromMonomial(monomial));
  return { second, ratio: gatheredPowers(terms, over(first, second)), isSum: summands[1][1] > 0n };
}

/** The signs of terms throughout a region, for all real parameters within their bounds. */
export class Signs {
  private readonly terms: Terms;
  private readonly region: Region;

  constructor(terms: Terms, region: Region) {
    this.terms = terms;
    this.region = region;
  }

  of(x: Term): Sign {
    if (isZero(x)) return { sign: 0, isStrict: false };
    const { terms } = this;
    let alternating = constant(x.coefficient.sign);
    let [isKnown, isStrict] = [true, true];
    for (const [factor, power] of x.powers) {
      const unknown = terms.asUnknown(factor);
      const own = unknown?.kind === "power" ? this.ofBase(unknown) : this.ofFactor(factor);
      isStrict &&= own.isStrict;
      if (power % 2 === 0 || own.sign > 0) continue;
      if (Number.isNaN(own.sign)) isKnown = false;
      else
        alternating = times(alternating, powerTerm(terms, { ...terms.asPower(factor), base: constant(-1) }));
    }
    const { coefficient, powers } = terms.reduced(alternating);
    return { sign: isKnown && powers.size === 0 ? coefficient.sign : Number.NaN, isStrict };
  }

  private parameterOf({ name, index }: RealUnknown): Parameter | undefined {
    const kind = index ? "list" : "scalar";
    return this.region.cone.params.find((parameter) => parameter.name === name && parameter.kind === kind);
  }

  private ofBase({ base }: Power): Sign {
    return base ? this.of(base) : POSITIVE;
  }

  /** Of the base less 1. */
  private ofGrowth({ base }: Power): Sign {
    return base ? this.of(this.terms.minus(base, constant(1))) : POSITIVE;
  }

  private ofFactor(factor: Factor): Sign {
    const { terms, region } = this;
    const form = terms.asAffine(alone(factor));
    if (form) {
      const sign = region.sign(form);
      return sign === 0 ? NO_SIGN : { sign, isStrict: true };
    }
    const sign = this.ofTwoPowers(factor) ?? this.byGaps(factor);
    if (sign.isStrict) return sign;
    const exposed = terms
      .unknownsIn(factor)
      .flatMap((unknown) => (unknown.kind === "power" ? terms.partsOf(unknown.exponent) : [unknown]));
    region.peel(exposed.flatMap((unknown) => (unknown.kind === "integer" ? [unknown.variable] : [])));
    return sign;
  }

  /** For b ≥ 0, b^r − b^s has the sign of b^s·(b − 1)·(r − s). */
  private ofTwoPowers(factor: Factor): Sign | undefined {
    const pair = asTwoPowers(this.terms, factor);
    if (!pair || pair.isSum || pair.ratio.length !== 1) return undefined;
    const [ratio] = pair.ratio;
    if (this.ofBase(ratio).sign !== 1) return undefined;
    const signs = [this.of(pair.second), this.ofGrowth(ratio), this.of(ratio.exponent)];
    const sign = signs.reduce((all, each) => all * each.sign, 1);
    return Math.abs(sign) === 1 ? { sign, isStrict: signs.every(({ isStrict }) => isStrict) } : NO_SIGN;
  }

  /** By the bounds alone, and if they do not suffice, by the order of the nodes and of two parameters too. */
  private byGaps(factor: Factor): Sign {
    const unknowns = this.terms.unknownsIn(factor);
    const apart = unknowns.map((unknown) => ({
      variables: [unknown.number],
      bounds: this.boundsOf(unknown),
    }));
    const sign = signByGaps(factor.polynomial, apart, this.region.work);
    if (sign.isStrict) return sign;
    const lists = [
      ...this.region.cone.params.flatMap((list) => this.chainOf(list, unknowns) ?? []),
      ...this.orderedPairs(unknowns).slice(0, 1),
    ];
    if (lists.length === 0) return sign;
    const others = apart.filter(
      ({ variables: [v] }) => !lists.some(({ variables }) => variables.includes(v)),
    );
    return signByGaps(factor.polynomial, [...lists, ...others], this.region.work);
  }

  private chainOf(list: Parameter, unknowns: readonly Unknown[]): Chain | undefined {
    if (list.kind !== "list" || (list.ordering !== "increasing" && list.ordering !== "decreasing"))
      return undefined;
    const nodes = unknowns.filter(
      (unknown): unknown is RealUnknown => unknown.kind === "real" && this.parameterOf(unknown) === list,
    );
    if (nodes.length < 2) return undefined;
    const direction = list.ordering === "increasing" ? 1 : -1;
    // Two different forms that are equal somewhere divide the region, so no two indices tie.
    nodes.sort((a, b) => direction * this.region.sign(subtract(a.index ?? ZERO, b.index ?? ZERO)));
    return { variables: nodes.map(({ number }) => number), bounds: list.bounds };
  }

  /** Two scalars of which one is a strict bound of the other. They keep the outer two of their bounds. */
  private orderedPairs(unknowns: readonly Unknown[]): Chain[] {
    const scalars = unknowns.flatMap((unknown) => {
      const parameter = unknown.kind === "real" && this.parameterOf(unknown);
      return parameter && parameter.kind === "scalar" ? [{ ...parameter, number: unknown.number }] : [];
    });
    return scalars.flatMap((lower) =>
      scalars
        .filter((upper) => lower.named?.below === upper.name || upper.named?.above === lower.name)
        .map((upper) => ({
          variables: [lower.number, upper.number],
          bounds: {
            from: lower.bounds.from,
            above: lower.bounds.above,
            to: upper.bounds.to,
            below: upper.bounds.below,
          },
        })),
    );
  }

  private boundsOf(unknown: Unknown): Bounds {
    const positive = ({ sign, isStrict }: Sign): Bounds =>
      sign !== 1 ? {} : isStrict ? { above: 0 } : { from: 0 };
    switch (unknown.kind) {
      case "integer":
        return { from: 0 };
      case "real":
        return this.parameterOf(unknown)?.bounds ?? INTEGRATION_BOUNDS.get(unknown.name) ?? {};
      case "product":
        return positive(unknown.sign);
      case "call":
        return unknown.isPositive ? { above: 0 } : {};
      case "power": {
        const base = this.ofBase(unknown);
        // A whole exponent is a product of binomial coefficients of variables, so it is not negative.
        const growth = base.sign === 1 && unknown.isWhole ? this.ofGrowth(unknown).sign : Number.NaN;
        return growth === 1 ? { from: 1 } : { ...positive(base), ...(growth === -1 && { to: 1 }) };
      }
    }
  }
}
