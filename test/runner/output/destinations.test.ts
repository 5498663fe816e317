import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireSafeOutputs } from "../../../runner/output/destinations.js";
import { discard, writeWhole } from "../../../runner/output/files.js";
import { folderWith, lastbit } from "../../cli/run.js";

/** Paths start with "@", for a folder of files and links. */
function checking(words, options, isDataset) {
  const folder = folderWith({ "A.csv": "1", "b.mat": "", "m.py": "", "d/1.mtx": "", "s.manifest.json": "" });
  symlinkSync("A.csv", join(folder, "soft.csv"));
  symlinkSync("new.xml", join(folder, "dangling.xml"));
  symlinkSync(".", join(folder, "here"));
  linkSync(join(folder, "A.csv"), join(folder, "hard.csv"));
  const placed = (value) => JSON.parse(JSON.stringify(value).replaceAll("@", `${folder}/`));
  return () => requireSafeOutputs(placed(words), placed(options), isDataset);
}

test.each([
  ...["@A.csv", "@./A.csv", "@d/../A.csv", "@no/../A.csv", "@here/A.csv", "@soft.csv", "@hard.csv"].map(
    (report) => [["@A.csv"], { report: [report] }],
  ),
  [["@soft.csv"], { report: ["@A.csv"] }],
  [["--rhs", "@A.csv"], { report: ["@A.csv"] }],
  [["--rhs=@b.mat:s.x"], { report: ["csv=@b.mat"] }],
  [["@b.mat:c{2}"], { report: ["csv=@b.mat"] }],
  [[], { result: "@b.mat:s(2).A", report: ["csv=@b.mat"] }],
  [[], { result: "@A.csv", report: ["@A.csv"] }],
  [[], { module: "@m.py", emit: "@m.py" }],
  [[], { command: "python3 m.py", folder: "@", emit: "@m.py" }],
  [[], { config: "@A.csv", baseline: "@A.csv" }],
  [["@A.csv"], { out: "@A.csv" }],
  [[], { from: ["@A.csv"], out: "@A.csv" }, true],
  [[], { from: ["@d/1.mtx"], out: "@d/" }, true],
  [["@s"], { out: "@s.manifest.json" }, true],
  [[], { baseline: "@new.json", report: ["junit=@new.json"] }],
  [[], { baseline: "@A.csv", emit: "@A.csv" }],
  [[], { report: ["@new.xml", "csv=@here/new.xml"] }],
  [[], { report: ["@new.xml", "@dangling.xml"] }],
  [[], { report: ["@new.xml", "@new.xml/r.md"] }],
])("%j with %j would destroy a file", (words, options, isDataset = false) => {
  expect(checking(words, options, isDataset)).toThrow("would overwrite");
});

test.each([
  { report: ["@A.csv/r.xml"] },
  { report: ["junit=@d"] },
  { report: ["junit=@new/"] },
  { report: [`@${"r".repeat(300)}.xml`] },
  { emit: "" },
  { out: "@A.csv/x.svg" },
  { counterexamples: "@A.csv" },
])("%j cannot be written", (options) => {
  expect(checking([], options)).toThrow("cannot write");
});

test("other files, new folders and streams can", () => {
  const report = ["@A.csv.csv", "@new/deep/r.xml", "csv=/dev/null", "junit=/dev/null", "csv=@b.mat"];
  expect(checking(["@A.csv", "@d"], { report, baseline: "@b.json" })).not.toThrow();
});

test("a report that is a link is discarded and written through it", async () => {
  const folder = folderWith({ "real.xml": "old" });
  const link = join(folder, "r.xml");
  symlinkSync("real.xml", link);
  discard(link);
  expect(readdirSync(folder)).toEqual(["r.xml"]);
  await writeWhole(link, "new");
  expect([lstatSync(link).isSymbolicLink(), readFileSync(link, "utf8")]).toEqual([true, "new"]);
});

test.each([
  "check A.csv --problem determinant --report A.csv",
  "verify --config c.yaml",
  "verify pascal --baseline A.csv/b.json",
])("%s is refused before any work", (command) => {
  const files = { "A.csv": "2,1\n1,2\n", "c.yaml": "report: csv=c.yaml\nsuites: [{ family: pascal }]" };
  const cwd = folderWith(files);
  expect(lastbit(command, { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")])),
  ).toEqual(files);
});
