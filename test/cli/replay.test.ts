import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withReplay } from "../../runner/suites/replay.js";
import { shellWord } from "../../runner/text/shell.js";
import { folderWith } from "./run.js";

test.each([
  ["C:\\code\\solve.py", "C:\\code\\solve.py"],
  ["C:\\my code\\", '"C:\\my code\\\\"'],
  ['eig(A\', "vector") & 1', '"eig(A\', ""vector"") & 1"'],
  ["n %PATH% 2", '"n "^%"PATH"^%" 2"'],
  ["", '""'],
])("%s is one word for cmd.exe", (text, word) => {
  expect(shellWord(text, "win32")).toBe(word);
});

test("from a file, a counterexample is replayed by a plain command", async () => {
  const record = { family: "pascal", params: { n: 3 }, problem: "determinant" };
  const outcome = { fault: { counterexample: { ...record, expect: "1" } } };
  const { fault } = await withReplay(
    outcome,
    { command: "solver.exe", folder: "D:\\work" },
    folderWith(),
    "win32",
  );
  const [, file, flags] = /^lastbit check (\S+) (.*)$/.exec(fault.replay);
  expect(flags).toBe('--command "cd /d D:\\work && solver.exe"');
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(record);
  expect(fault.explain).toBe(`lastbit explain ${file} ${flags}`);
});
