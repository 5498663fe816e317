import { findCertificate } from "../../../symbolic/search/search.js";
import { stated } from "../families.js";

const NODES = { list: "increasing", above: 0 };
const DIFFERENCES = (x, i, j) =>
  `product((${x}[${i}] - ${x}[${i}-s])/(${x}[${i}-1] - ${x}[${i}-1-s]), s, 1, ${j})`;
const symmetric = (lower, pivot) => ({
  lower,
  pivot,
  upper: lower.replace(/\b[ij]\b/g, (index) => (index === "i" ? "j" : "i")),
});
const triangle = (u, v) =>
  `if(c < 0, 0, if(r == 0, if(c == 0, 1, 0), (${u})*T(r-1, c-1) + (${v})*T(r-1, c)))`;

/** Families whose `bd` is right, each with the route that proves it. */
export const RIGHT = {
  scaledVandermonde: {
    route: "condensation",
    params: { z: NODES, w: { list: "unordered", above: 0 } },
    entry: "w[i]*(2*z[i])^j",
    bd: {
      lower: `w[i]/w[i-1]*${DIFFERENCES("z", "i", "j")}`,
      pivot: "w[i]*product(2*(z[i] - z[s]), s, 0, i-1)",
      upper: "2*z[i]",
    },
  },
  wideVandermonde: {
    route: "condensation",
    indexBase: 1,
    params: { k: { integer: true, from: 0 }, z: NODES },
    columns: "n + k",
    basis: "t^(j-1)",
    collocation: "z[i]",
    bd: { lower: DIFFERENCES("z", "i", "j-1"), pivot: "product(z[i] - z[s], s, 1, i-1)", upper: "z[i]" },
  },
  shiftedHilbert: {
    route: "condensation",
    params: { a: { above: 0 } },
    entry: "1/(i + j + a)",
    bd: symmetric(
      "if(j == 0, (a + (i-1))/(a + i), (a + (i-1))^2/((a + (i+j-1))*(a + (i+j))))",
      "product((s/(a + (i+s-1)))^2, s, 1, i)/(a + 2*i)",
    ),
  },
  monomialGram: {
    route: "condensation",
    basis: "t^j",
    gram: [0, 2],
    bd: symmetric("2*i^2/((i+j)*(i+j+1))", "2*4^i/((2*i+1)*binomial(2*i, i)^2)"),
  },
  doubleFactorials: {
    route: "condensation",
    entry: "product(2*s - 1, s, 1, i+j)",
    bd: symmetric("2*i - 1", "factorial(2*i)"),
  },
  qFactorials: {
    route: "condensation",
    params: { q: { above: 0 } },
    define: { "number(m)": "sum(q^s, s, 0, m-1)" },
    entry: "product(number(s), s, 1, i+j)",
    bd: symmetric("q^j*number(i)", "q^(i*i)*product(number(s), s, 1, i)^2"),
  },
  upperPascal: {
    route: "condensation",
    params: { h: { above: 0 } },
    signs: "JAJ",
    entry: "binomial(j, i)*(-h)^(j-i)*3^i",
    bd: { lower: "0", pivot: "3^i", upper: "h" },
  },
  oddDiagonal: {
    route: "condensation",
    entry: "binomial(i, j)*factorial(2*j)/(2^j*factorial(j))",
    bd: { lower: "1", pivot: "product(2*s - 1, s, 1, i)", upper: "0" },
  },
  heatKernel: {
    route: "condensation",
    entry: "exp(-(i-j)^2/2)",
    bd: symmetric("exp(j - i + 1/2)", "product(1 - exp(-s), s, 1, i)"),
  },
  brownianBridge: {
    route: "stages",
    params: { z: { ...NODES, below: 1 } },
    entry: "z[min(i, j)]*(1 - z[max(i, j)])",
    bd: symmetric(
      "if(j == 0, (1 - z[i])/(1 - z[i-1]), 0)",
      "if(i == 0, z[0]*(1 - z[0]), (z[i] - z[i-1])*(1 - z[i])/(1 - z[i-1]))",
    ),
  },
  secondDifferences: {
    route: "stages",
    signs: "JAJ",
    entry: "if(i == j, 2, if(abs(i - j) > 1, 0, -1))",
    bd: symmetric("if(i - j == 1, i/(i+1), 0)", "1 + 1/(i+1)"),
  },
  centralFactorials: {
    route: "recurrence",
    define: { "T(r, c)": triangle("1", "(c+1)^2") },
    entry: "T(i, j)",
    bd: { lower: "(j+1)^2", pivot: "1", upper: "0" },
  },
  elementarySymmetric: {
    route: "recurrence",
    params: { z: NODES },
    define: { "T(r, c)": triangle("c + 1", "z[r]") },
    entry: "T(i, j)",
    bd: { lower: "z[i-j]", pivot: "factorial(i+1)", upper: "0" },
  },
  newtonWronskian: {
    route: "recurrence",
    params: { z: { list: "unordered", below: 0 }, x: { above: 0 } },
    basis: "product(t - z[s], s, 0, j-1)",
    wronskian: "x",
    bd: { lower: "0", pivot: "factorial(i)", upper: "x - z[j-i-1]" },
  },
};

/** The family that one of these states, with some keys and parts of `bd` changed. */
export function familyOf({ route: _route, ...keys }, { bd, ...changes } = {}) {
  return stated(JSON.stringify({ ...keys, ...changes, bd: { ...keys.bd, ...bd } }));
}

export function isProved(family) {
  const { certificate, rejection } = findCertificate(family);
  return certificate !== undefined && rejection === undefined;
}
