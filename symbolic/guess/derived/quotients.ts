/** Writes a product of powers so that no partial result strays far from the range of the whole. */
import { TEXT } from "../../algebra/notation.js";
import { factorText, unit } from "../writing.js";

/** A formula to an integer power. One that `isIndex` is an exact integer of modest size. */
export interface Piece {
  readonly text: string;
  readonly power: number;
  readonly isIndex?: boolean;
}

/** Pieces of one shape differ only in their integers, and tend to be of one size. */
const shapeOf = (text: string): string => text.replace(/\[[^\]]*\]|\b[\dijkn]+\b|[-+* ]/g, "");

const byLength = (p: Piece, q: Piece): number => p.text.length - q.text.length || (p.text < q.text ? -1 : 1);

function raisedText(text: string, power: number): string {
  return power === 1 ? factorText(text) : `${unit(text)}^${power}`;
}

/** Takes each piece above the bar, as often as it goes, over the first below it that `matches`. */
function takeQuotients(left: Map<Piece, number>, matches: (p: Piece, q: Piece) => boolean): string[] {
  const quotients: string[] = [];
  for (const p of left.keys()) {
    for (const q of left.keys()) {
      const [above = 0, below = 0] = [left.get(p), left.get(q)];
      const count = Math.min(above, -below);
      if (count <= 0 || !matches(p, q)) continue;
      left.set(p, above - count).set(q, below + count);
      const quotient = `${factorText(p.text)}/${factorText(q.text)}`;
      quotients.push(count === 1 ? quotient : `(${quotient})^${count}`);
    }
  }
  return quotients;
}

/** Each quotient of reals is formed on its own, like over like first. */
export function quotientText(pieces: readonly Piece[]): string {
  const sorted = pieces.filter(({ text, power }) => power !== 0 && text !== "1").sort(byLength);
  if (sorted.length === 1 && sorted[0].power === 1) return sorted[0].text;
  const left = new Map(sorted.map((piece) => [piece, piece.power]));
  const areReal = (p: Piece, q: Piece): boolean => !p.isIndex && !q.isIndex;
  const quotients = [
    ...takeQuotients(left, (p, q) => areReal(p, q) && shapeOf(p.text) === shapeOf(q.text)),
    ...takeQuotients(left, areReal),
  ];
  const [above, below] = [1, -1].map((side) =>
    [...left]
      .filter(([, power]) => power * side > 0)
      .map(([{ text }, power]) => raisedText(text, Math.abs(power))),
  );
  const top = [...quotients.map((text, place) => (place > 0 ? factorText(text) : text)), ...above];
  return below.length > 0 ? TEXT.fraction(top, below) : TEXT.product(top);
}
