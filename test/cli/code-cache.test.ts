import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lastbit } from "./run.js";

function computeWithCacheIn(folder) {
  const { status, stderr, records } = lastbit("compute pascal --n 3 --problem determinant", {
    env: { XDG_CACHE_HOME: folder },
  });
  expect([status, stderr, records[0].result]).toEqual([0, "", 1]);
}

test("a command saves its compiled code once, and again if that is another's or is damaged", () => {
  const folder = folderWith();
  computeWithCacheIn(folder);
  const [name, ...others] = readdirSync(join(folder, "lastbit"));
  expect(others).toEqual([]);
  const path = join(folder, "lastbit", name);
  const [saved, { ino }] = [readFileSync(path), statSync(path)];
  computeWithCacheIn(folder);
  expect(statSync(path).ino).toBe(ino);

  const ofAnotherBuild = Buffer.concat([Buffer.from("// another"), saved.subarray(10)]);
  for (const spoilt of [ofAnotherBuild, saved.subarray(0, saved.length >> 1), Buffer.alloc(0)]) {
    writeFileSync(path, spoilt);
    computeWithCacheIn(folder);
    expect(readFileSync(path).equals(spoilt)).toBe(false);
  }
});

test("a command runs where no cache can be kept", () => {
  computeWithCacheIn(join(folderWith({ file: "" }), "file"));
});
