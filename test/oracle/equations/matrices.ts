import { Certified } from "../../../oracle/index.js";

/** "1 2i; 3-i 1/2" as rows of exact strings and of parts. */
export function rows(text: string) {
  const entry = (word: string) => {
    const [, re, im] = word.match(/^(?:(.+?)(?=[+-]))?([+-]?[\d/]*)i$/) ?? [];
    return im === undefined ? word : { re: re ?? "0", im: /\d/.test(im) ? im : `${im}1` };
  };
  return text.split(";").map((row) => row.trim().split(/\s+/).map(entry));
}

/** An answer with each value as short text: a fraction where it is one, and else six digits. */
export function shown(answer) {
  if (answer instanceof Certified) return answer.toFraction()?.toFraction() ?? answer.toString(6);
  if (Array.isArray(answer)) return answer.map(shown);
  if (typeof answer !== "object") return answer;
  if (!("im" in answer))
    return Object.fromEntries(Object.entries(answer).map(([key, part]) => [key, shown(part)]));
  return answer.im.sign() === 0 ? shown(answer.re) : `${shown(answer.re)},${shown(answer.im)}`;
}

export const partsOf = (z) => [z.re ?? z, z.im ?? 0].map(Certified.of);

/** Σ x[k]·y[k], as its two parts. */
export function dot(x, y) {
  return x.reduce(([re, im], entry, k) => {
    const [[a, b], [c, d]] = [entry, y[k]].map(partsOf);
    return [re.plus(a.times(c)).minus(b.times(d)), im.plus(a.times(d)).plus(b.times(c))];
  }, [0, 0].map(Certified.of));
}

export const column = (a, j) => a.map((row) => row[j]);

export function times(a, b) {
  return a.map((row) => b[0].map((_, j) => dot(row, column(b, j))).map(([re, im]) => ({ re, im })));
}

export const adjoint = (a) =>
  a[0].map((_, j) =>
    column(a, j)
      .map(partsOf)
      .map(([re, im]) => ({ re, im: im.times(-1) })),
  );

/** Σ weights[k]·matrices[k]. */
export function combined(weights, ...matrices) {
  const entry = (i, j) =>
    dot(
      weights,
      matrices.map((a) => a[i][j]),
    );
  return matrices[0].map((row, i) => row.map((_, j) => entry(i, j)).map(([re, im]) => ({ re, im })));
}

/** The same matrix with every part as its exact fraction. */
export const exact = (a) =>
  a.map((row) => row.map(partsOf).map(([re, im]) => ({ re: re.toFraction(), im: im.toFraction() })));
