/** The correct digits of the worst entry and of the median one. */
export function correctDigits(answer, truth) {
  const digits = answer
    .flat()
    .map((value, i) => -Math.log10(Math.abs(value / truth[i] - 1)))
    .map((count) => (count > 0 ? Math.min(count, 16) : 0))
    .sort((x, y) => x - y);
  return `${digits[0].toFixed(1)} / ${digits[digits.length >> 1].toFixed(1)}`;
}
