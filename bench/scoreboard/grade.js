// One cell of the scoreboard: a run of `verify` with no option but the class. A finished one is kept in .cache/.
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { verify } from "../../dist/runner/index.js";
import { inProject } from "./languages.js";
import { familyOf } from "./libraries.js";

const CACHE = inProject(".cache/scoreboard");
mkdirSync(CACHE, { recursive: true });

/** The record of `verify`. A kept one serves while the version and the call are the same, unless `isFresh`. */
export async function graded({ name, version, language, calls }, row, isFresh) {
  const [problem, matrixClass = "general"] = row.split(", ");
  const file = `${CACHE}/${name}-${problem}-${matrixClass}.json`;
  const key = JSON.stringify([version, calls[row]]);
  const kept = !isFresh && existsSync(file) && JSON.parse(readFileSync(file, "utf8"));
  if (kept && kept.key === key) return kept.report;
  const program = language.program(calls[row], calls);
  const [report] = await verify(familyOf(problem), { problem, class: matrixClass, jobs: 1, ...program });
  await writeFileAtomic(file, JSON.stringify({ key, report }));
  return report;
}
