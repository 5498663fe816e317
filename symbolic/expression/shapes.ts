/** The shapes in a matrix expression, in terms of named sizes, so that they are checked once for every order. */

export type Sizes = Readonly<Record<string, number>>;

/** A whole multiple of a product of sizes. */
export interface Dimension {
  readonly multiple: number;
  /** Sorted by their text. */
  readonly factors: readonly { readonly text: string; readonly at: (sizes: Sizes) => number }[];
}

export interface Shape {
  readonly rows: Dimension;
  readonly columns: Dimension;
  /** A multiple of I, which is held as a number until its context gives it a size. */
  readonly isUnsized?: boolean;
}

export const fixed = (multiple: number): Dimension => ({ multiple, factors: [] });

export const named = (text: string): Dimension => ({
  multiple: 1,
  factors: [{ text, at: (sizes) => sizes[text] }],
});

export const ONE = fixed(1);
export const NUMBER: Shape = { rows: ONE, columns: ONE };

export function dimensionText({ multiple, factors }: Dimension): string {
  return [
    ...(multiple > 1 || factors.length === 0 ? [multiple] : []),
    ...factors.map(({ text }) => text),
  ].join("·");
}

export function lengthAt({ multiple, factors }: Dimension, sizes: Sizes): number {
  return factors.reduce((length, { at }) => length * at(sizes), multiple);
}

export const isSame = (a: Dimension, b: Dimension): boolean => dimensionText(a) === dimensionText(b);

export function timesDimension(a: Dimension, b: Dimension): Dimension {
  const factors = [...a.factors, ...b.factors].sort((x, y) => (x.text < y.text ? -1 : 1));
  return { multiple: a.multiple * b.multiple, factors };
}

export function shorterSide({ rows, columns }: Shape): Dimension {
  if (isSame(rows, columns)) return rows;
  if (isVector({ rows, columns })) return ONE;
  const text = `min(${[rows, columns].map(dimensionText).sort().join(", ")})`;
  const at = (sizes: Sizes): number => Math.min(lengthAt(rows, sizes), lengthAt(columns, sizes));
  return { multiple: 1, factors: [{ text, at }] };
}

export const isSquare = ({ rows, columns }: Shape): boolean => isSame(rows, columns);

/** A row, a column or a number. */
export const isVector = ({ rows, columns }: Shape): boolean => isSame(rows, ONE) || isSame(columns, ONE);

export const isNumber = (shape: Shape): boolean => isVector(shape) && isSquare(shape);

/** 0 for a number, 1 for a list, and 2 for rows. */
export const depthOf = (shape: Shape): number => (isNumber(shape) ? 0 : isVector(shape) ? 1 : 2);

export function shapeText(shape: Shape): string {
  if (isNumber(shape)) return shape.isUnsized ? "a multiple of I" : "a number";
  return `${dimensionText(shape.rows)}×${dimensionText(shape.columns)}`;
}
