import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./run.js";

test.each([".", "sub"])("paths keep their meaning in a config in the folder %s", (place) => {
  const suites = ["./python3", "python3", "../bin/python3"].map((interpreter) => ({ interpreter }));
  const report = ["./html=a.xml", "size=3.xml", "markdown=out.txt"];
  const cwd = folderWith({ [`${place}/c.json`]: JSON.stringify({ suites, report }) });
  const script = `import { readConfig } from "${new URL("../../dist/runner/suites/config.js", import.meta.url)}";
    console.log(JSON.stringify(await readConfig("${place}/c.json")));`;
  const config = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }));
  const folder = join(realpathSync(cwd), place);
  expect(config.suites.map(({ interpreter }) => interpreter)).toEqual([
    join(folder, "python3"),
    "python3",
    join(folder, "../bin/python3"),
  ]);
  expect(config.report).toEqual([
    `junit=${join(place, "html=a.xml")}`,
    `junit=${join(place, "size=3.xml")}`,
    `markdown=${join(place, "out.txt")}`,
  ]);
});
