// What seeded runs say, and the bits of results, as checksums for each family. A change that means to alter them
// takes the new ones with `npx vitest run test/regressions/pinned -u`, and says why in its commit.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { Source } from "../../properties/dataset/source.js";
import { check, compute, verify } from "../../properties/index.js";
import { questionOf } from "../../properties/judge/ask.js";
import pins from "../properties/draws/pins.json";

const checksum = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);
const orCode = (work) => work.catch(({ code }) => code);
/** The checksums are of the fields that release 0.1.0 had. */
const ADDED = ["grade", "summary", "witness", "failuresByTrait", "unclaimed"];
function released(record) {
  if (typeof record !== "object") return record;
  const kept = Object.fromEntries(Object.entries(record).filter(([name]) => !ADDED.includes(name)));
  return { ...kept, otherMethods: record.otherMethods?.map(released) };
}
const DRAWN = { seed: 3, draws: 1, maxOrder: 5 };

/** A later method may answer what release 0.1.0 had no route to, and nothing else. */
async function refusedAtFirst(row) {
  const question = await questionOf(row);
  if (question.methodIn(1) === question.method) return undefined;
  const code = await orCode((async () => question.compute(undefined, 1))());
  return code === "unsupported" ? { ...row, error: { code } } : undefined;
}

async function pinsOf(family, problems) {
  const [reports, rows, results, verdicts] = [[], [], [], []];
  for (const problem of problems) {
    reports.push(await orCode(verify(family, { ...DRAWN, problem, runs: 3 })));
    const recipe = {
      ...DRAWN,
      families: [family],
      problems: [problem],
      count: 2,
      digits: 20,
      with: ["doubles"],
    };
    const source = await Source.of(recipe, {});
    for (const index of [0, 1]) {
      const offer = await orCode(source.offer(index));
      rows.push(offer);
      if (!offer?.line) continue;
      const { only: _only, ...row } = JSON.parse(offer.line);
      const refused = await refusedAtFirst(row);
      const { result, error } = refused ?? (await compute(row));
      results.push(result ?? error.code);
      const checked = refused ?? (await check(row));
      verdicts.push(released({ ...checked, error: checked.error?.code }));
    }
  }
  // A failing program takes the other road through `verify`: it is shrunk, and its growth is fitted.
  const failing = { ...DRAWN, problem: problems[0], runs: 3, program: () => 1 };
  reports.push(await orCode(verify(family, failing)));
  // These two fields say what was drawn, and the pins are of what was found.
  const said = reports
    .flat()
    .map((report) => JSON.stringify(released(report)).replace(/,"(?:draws":1|allSquare":true)/g, ""));
  return `${family}: verify ${checksum(said)}, dataset ${checksum(rows)}, compute ${checksum(results)}, check ${checksum(verdicts)}\n`;
}

// The double layer calls the engine's powers and sines, so the last bits are those of one Node.
const isPinnedEngine = process.versions.node.startsWith("20.") && process.arch === "x64";

test.runIf(isPinnedEngine)("verify, dataset, compute and check say what they said", async () => {
  let table = "";
  for (const [family, { subjects, checksums }] of Object.entries(pins)) {
    const problems = subjects.split(" ").filter((subject) => !subject.includes("/"));
    if (checksums[1]) table += await pinsOf(family, problems);
  }
  await expect(table).toMatchFileSnapshot("pinned.txt");
});
