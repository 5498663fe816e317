/** nerdamer multiplies out the identities of each certificate. Only its `expand` is used, on polynomials. */
import nerdamer from "nerdamer/all.js";
import { expect, test } from "vitest";
import { binomial, factorial } from "../../../oracle/numbers/combinatorics.js";
import { certificateFormula, minorOrderName } from "../../../symbolic/checker/certificate.js";
import { HOLDS } from "../../../symbolic/formula/tree.js";
import { condensationValues } from "../../../symbolic/prove/worked-values.js";
import { findCertificate } from "../../../symbolic/search/search.js";
import { familyOf, RIGHT } from "./right.js";

const expand = (text) => nerdamer(`expand(${text})`).toString();

// A value is a list of factors over another.
const of = (text) => ({ above: [`${text}`], below: [] });
const times = (...values) => ({
  above: values.flatMap(({ above }) => above),
  below: values.flatMap(({ below }) => below),
});
const inverse = ({ above, below }) => ({ above: below, below: above });
const over = (x, y) => times(x, inverse(y));
const joined = (factors) => factors.map((factor) => `(${factor})`).join("*") || "1";
const plus = (x, y, sign = "+") => ({
  above: [expand(`${joined([...x.above, ...y.below])} ${sign} ${joined([...y.above, ...x.below])}`)],
  below: [...x.below, ...y.below],
});
const minus = (x, y) => plus(x, y, "-");
const raised = (x, power) => times(...Array(Math.abs(power)).fill(power < 0 ? inverse(x) : x));
const polynomial = ({ above, below }) => expand(`${joined(above)}/(${joined(below)})`);

function areEqual(x, y) {
  const [left, right] = [
    [...x.above, ...y.below],
    [...y.above, ...x.below],
  ];
  const unshared = [];
  for (const factor of left) {
    if (factor !== "0" && right.includes(factor)) right.splice(right.indexOf(factor), 1);
    else unshared.push(factor);
  }
  return expand(`${joined(unshared)} - ${joined(right)}`) === "0";
}

const symbols = new Map();
function symbol(key) {
  if (!symbols.has(key)) symbols.set(key, `s${symbols.size}`);
  return of(symbols.get(key));
}

/** For an exponent that is linear, with halves at most: a product of symbols for the roots of base^1, base^I and so on. */
function power(base, exponent) {
  const doubled = `2*(${exponent})`;
  const at = (name) => Number(nerdamer(doubled, { I: 0, J: 0, K: 0, ...(name && { [name]: 1 }) }).toString());
  const roots = ["I", "J", "K"].map((name) => raised(symbol(`${base}^${name}`), at(name) - at()));
  return times(...roots, raised(symbol(`${base}^1`), at()));
}

/** Indices are symbols or numerals. Conditions and loops need numerals. */
function read(node, indices) {
  const [x, y] = node.operands;
  const value = (operand) => read(operand, indices);
  const number = (operand) => Number(polynomial(value(operand)));
  switch (node.kind) {
    case "number":
      return of(node.text);
    case "name":
      return node.name in indices
        ? of(indices[node.name])
        : node.name === "q"
          ? power("q", "1")
          : symbol(node.name);
    case "element":
      return symbol(`${node.name}[${polynomial(value(x))}]`);
    case "negation":
      return times(of(-1), value(x));
    case "operation":
      if (node.operator !== "^")
        return { "+": plus, "-": minus, "*": times, "/": over }[node.operator](value(x), value(y));
      return x.name === "q" ? power("q", polynomial(value(y))) : raised(value(x), number(y));
    case "call":
      if (node.name === "exp") return power("e", polynomial(value(x)));
      return of(({ factorial, binomial }[node.name] ?? Math[node.name])(...node.operands.map(number)));
    case "if":
      return value(node.operands[HOLDS[node.relation](number(x) - number(y)) ? 2 : 3]);
    case "use":
      return read(
        node.definition.body(),
        Object.fromEntries(node.definition.indices.map((name, k) => [name, number(node.operands[k])])),
      );
    default: {
      const [first, last] = node.operands.slice(1).map(number);
      const terms = Array.from({ length: last - first + 1 }, (_, k) =>
        read(x, { ...indices, [node.counter]: first + k }),
      );
      return node.kind === "sum" ? terms.reduce((sum, term) => plus(sum, term), of(0)) : times(...terms);
    }
  }
}

/** Of the transpose where the certificate is about that. Indices count from 0. */
function formulasOf(family, isTransposed) {
  const at = (formula) => (i, j) => {
    const [row, column] = (isTransposed ? [j, i] : [i, j]).map((index) =>
      expand(`${index} + ${family.indexBase}`),
    );
    return read(formula, { i: row, j: column });
  };
  const { lower, pivot, upper } = family.bd;
  const [m, other] = isTransposed ? [upper, lower] : [lower, upper];
  const signed = (i, j) => times(raised(of(-1), family.signs ? i + j : 0), at(family.matrix.entry)(i, j));
  return { a: signed, m: at(m), upper: at(other), p: (i) => at(pivot)(i, i) };
}

const IDENTITIES = {
  /** Those of X alone for all i, j and k, and those with the products of `bd` at one place. */
  condensation(family, certificate) {
    const values = condensationValues(family, certificate);
    const formulaAt = (formula) => (k, i, j) =>
      read(formula, { i: expand(i), j: expand(j), [minorOrderName(family)]: expand(k) });
    const [X, Y, bothSides] = [certificateFormula(family, certificate.X), values.Y, values.bothSides].map(
      formulaAt,
    );
    const { m, upper, p } = formulasOf(family, certificate.shape === "upper");
    return [
      [minus(of(1), X("K", "I", "J")), Y("K", "I", "J")],
      [
        over(
          times(X("K+1", "I", "J"), X("K-1", "I+1", "J+1")),
          times(X("K", "I", "J"), X("K", "I+1", "J+1")),
        ),
        bothSides("K", "I", "J"),
      ],
      [
        over(times(Y("K", "I+1", "J"), Y("K", "I", "J+1")), times(Y("K", "I", "J"), Y("K", "I+1", "J+1"))),
        bothSides("K", "I", "J"),
      ],
      [times(m(4, 2), X(2, 2, 0), Y(2, 1, 0)), times(m(4, 1), X(1, 2, 0), Y(2, 2, 0))],
      [over(m(4, 2), m(4, 1)), formulaAt(values.lowerRatio)(2, 4, 0)],
      ...(certificate.shape === "full"
        ? [[over(p(2), times(p(1), m(2, 1), upper(1, 2))), formulaAt(values.pivotRatio)(2, 0, 0)]]
        : []),
    ];
  },

  /** Row 3 is finished by its first step and its last. */
  stages(family, certificate) {
    return [false, true].flatMap((isTransposed) => {
      const { a, m, upper, p } = formulasOf(family, isTransposed);
      const b = (i, j) => minus(a(i, j), times(m(i, 0), a(i - 1, j)));
      const beyondPivot = {
        "first-step": (i) => b(i, i + 1),
        bidiagonal: (i) => times(p(i), upper(i, i + 1)),
      };
      const beyond = beyondPivot[isTransposed ? certificate.columns : certificate.rows];
      return [
        [b(3, 1), of(0)],
        [b(3, 2), times(m(3, 2), p(2))],
        [minus(b(3, 3), times(m(3, 2), beyond(2))), p(3)],
      ];
    });
  },

  recurrence(family, certificate) {
    const [u, v] = [certificate.u, certificate.v].map(
      (text) => (i, j) => read(certificateFormula(family, text), { i: expand(i), j: expand(j) }),
    );
    const { m, p } = formulasOf(family, certificate.shape === "upper");
    const ofKind = {
      columns: [
        [times(v("I", "J"), u(1, 1)), times(v(1, "J"), u("I", 1))],
        [m("I", "J"), v("I", "J")],
      ],
      rows: [
        [v("I", "J"), v("I", 0)],
        [times(m("I", "J"), u("I-J", 1)), times(v("I-J", 0), u("I", 1))],
      ],
    };
    return [
      [times(u("I", "J"), u(1, 1)), times(u("I", 1), u(1, "J"))],
      [p(4), times(p(3), u(4, 4))],
      ...ofKind[certificate.kind],
    ];
  },
};

test.each(Object.keys(RIGHT))("nerdamer confirms the identities of the certificate of %s", (name) => {
  const family = familyOf(RIGHT[name]);
  const { certificate } = findCertificate(family);
  const identities = IDENTITIES[certificate.route](family, certificate);
  expect(identities.map(([left, right]) => areEqual(left, right))).not.toContain(false);
  expect(identities.some(([left, right]) => !areEqual(times(of(2), left), right))).toBe(true);
});
