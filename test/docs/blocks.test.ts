import { expect, test } from "vitest";
import { blocksOf, firstMissingLine } from "./blocks.js";

test("a block has its language, options, text and line", () => {
  expect(blocksOf("Prose.\n\n```sh status=1 untested\nfalse\n```\n\n```\nplain\n```\n")).toEqual([
    { language: "sh", options: { status: "1", untested: true }, text: "false\n", line: 3 },
    { language: "", options: {}, text: "plain\n", line: 7 },
  ]);
});

test("shown output may leave out padding and what … stands for, but no digit may differ", () => {
  const output = "| error   | 1.25 |\n3 passed in 2 s\n";
  expect(firstMissingLine("| error | 1.25 |\n3 passed … s\n", output)).toBeUndefined();
  expect(firstMissingLine("3 passed\n| error | 1.26 |\n", output)).toBe("| error | 1.26 |");
});
