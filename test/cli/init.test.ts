import { expect, test } from "vitest";
import { folderWith, lastbit } from "./run.js";

const lock = (packages) => ({ "package.json": "{}", "package-lock.json": JSON.stringify({ packages }) });

test.each([
  ["no package.json", {}, ["npm init", "npm install"]],
  ["a lock file without lastbit", lock({}), ["npm install"]],
  ["lastbit installed", lock({ "node_modules/lastbit": {} }), null],
])("init says what its workflow still needs in a folder with %s", (_, files, commands) => {
  const { status, stdout } = lastbit("init", { cwd: folderWith(files) });
  expect([status, stdout.match(/(?<=^ {2})npm \w+/gm)]).toEqual([0, commands]);
});
