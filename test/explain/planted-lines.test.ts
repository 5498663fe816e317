import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, lastbit } from "../cli/run.js";
import { ALGORITHMS } from "./faults.js";

/** The path of an algorithm in a copy of their folder, since some import others. */
function copyOf(name: string): string {
  const folder = folderWith();
  cpSync(new URL("algorithms", import.meta.url), folder, { recursive: true });
  return join(folder, name);
}

function explain(suite: string, path: string) {
  const [family, problem] = suite.split(" ");
  const args = ["explain", family, "--problem", problem, "--module", path, "--jobs", "1"];
  const { records, stderr } = lastbit(args, { timeout: 500_000 });
  expect(records, stderr).toHaveLength(1);
  return records[0];
}

describe.each(Object.entries(ALGORITHMS))("explain on %s", (name, { suite, faults }) => {
  test("names no line of the sound algorithm", () => {
    expect(explain(suite, copyOf(name))).toMatchObject({ verdict: "sound", culprits: [] });
  });

  test.each(faults)("names first the line where %s became %s", (sound, faulty) => {
    const path = copyOf(name);
    const [before, ...rest] = readFileSync(path, "utf8").split(sound);
    expect(rest.length, "the places where the fault could go").toBe(1);
    writeFileSync(path, before + faulty + rest[0]);
    const { verdict, culprits } = explain(suite, path);
    const places = culprits.map(({ file, line }) => `${basename(file)}:${line}`);
    expect(places[0], `${verdict}, at [${places}]`).toBe(`${name}:${before.split("\n").length}`);
  });
});
