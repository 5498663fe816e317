import { expect, test } from "vitest";
import { longResultText } from "../../runner/text/case-text.js";
import { jsonLine, jsonPieces, PIECE_LENGTH } from "../../runner/text/json-pieces.js";

const caseOf = (length) => ({
  family: "dense",
  problem: "eigenvalues",
  result: Array.from({ length }, (_, i) => (i % 2 ? i / 7 : { re: i, im: -1 })),
});

test.each([0, PIECE_LENGTH, PIECE_LENGTH + 1, 3 * PIECE_LENGTH])(
  "a result of %i entries is written whole",
  (length) => {
    const record = caseOf(length);
    const pieces = [...jsonPieces(jsonLine(record))];
    expect(pieces.join("")).toBe(JSON.stringify(record));
    expect(pieces.length).toBeGreaterThanOrEqual(length / PIECE_LENGTH);
  },
);

test("a terminal gets a long result one entry to a line", () => {
  const record = caseOf(PIECE_LENGTH + 1);
  const lines = [...longResultText(record, record.result)].join("").trimEnd().split("\n");
  expect(lines).toHaveLength(PIECE_LENGTH + 3);
  expect(lines.at(-1)).toBe(`${PIECE_LENGTH}\t${PIECE_LENGTH} - 1i`);
});
