/** What a table's cell may be, other than a number. */
import type { Row } from "./cells.js";
import { isNumeral } from "./numerals.js";

/** What stands where a number failed. Such a cell is neither a title nor a comment. */
export const FAILED_VALUE = /^(?:n\/?a|null|none|#(?:N\/A|[A-Z/0]+[!?]))(?![\w ])/i;

export const isNumber = (cell: string): boolean => isNumeral(cell.replace(",", "."));
export const isFilled = (cell: string): boolean => cell !== "";
export const filled = ({ cells }: Pick<Row, "cells">): string[] => cells.filter(isFilled);
export const isWord = (cell: string): boolean =>
  !isNumber(cell) && !FAILED_VALUE.test(cell) && !/^[-+−($€£]*[.\d]/.test(cell) && cell !== "";
export const isWhole = (cell: string): boolean => /^[+-]?\d+$/.test(cell);
export const widthOf = ({ cells }: Row): number => 1 + cells.findLastIndex(isFilled);

/** Whether these are 0, 1, 2, … or 1, 2, 3, …. */
export function isCounting(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, i) => cell === `${first + i}`));
}
