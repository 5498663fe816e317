// Runs the examples of the README and docs/: each page in a scratch folder, as a user would.
//   sh, js, ts, python, matlab    are run, and must exit with 0 or their `status=N`
//   file=NAME                     is written to that file
//   output                        holds lines that the block before it printed
//   checkout                      is a script of this repository, which .ci/run or a benchmark runs
//   untested                      cannot run here, and its page says so
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { folderWith } from "../cli/run.js";
import { blocksOf, firstMissingLine } from "./blocks.js";

const project = fileURLToPath(new URL("../..", import.meta.url));

const RUNNERS = {
  // `script` gives the commands a terminal, so they print the tables that the pages show.
  sh: () => [
    "example.sh",
    "timeout 120 script -qec 'bash -e example.sh 2>example.log' /dev/null; s=$?; cat example.log; exit $s",
  ],
  js: () => ["example.mjs", "node example.mjs"],
  ts: (text) =>
    text.includes('from "vitest"')
      ? ["example.test.ts", "vitest run example"]
      : ["example.mts", "jiti example.mts"],
  python: () => ["example.py", "/usr/bin/python3 example.py"],
  matlab: () => ["snippet.m", "octave --no-gui --no-history --quiet snippet.m"],
};

/** A user's project, in which lastbit is installed. */
function scratchProject(): string {
  const folder = folderWith({ "package.json": '{"type":"module","private":true}' });
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  symlinkSync(project, join(modules, "lastbit"));
  symlinkSync(join(project, "dist/cli/main.js"), join(modules, ".bin/lastbit"));
  for (const name of ["vitest", "fast-check"])
    symlinkSync(join(project, "node_modules", name), join(modules, name));
  cpSync(join(project, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

/** Without what vitest sets for its workers, which a user's shell does not have. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VITEST.*|TEST|NODE_ENV|FORCE_TTY)$/.test(name)),
);

function execute({ language, text }, folder) {
  const [file, command] = RUNNERS[language](text);
  writeFileSync(join(folder, file), text);
  const PATH =
    [folder, project].map((root) => `${join(root, "node_modules/.bin")}:`).join("") + process.env.PATH;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", command], {
    cwd: folder,
    env: { ...USER_ENV, PATH },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

const isRun = ({ language, options }) =>
  language in RUNNERS && !(options.file || options.output || options.untested || options.checkout);

const PAGES = [
  "README.md",
  ...readdirSync(join(project, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
]
  .map((page) => [page, blocksOf(readFileSync(join(project, page), "utf8"))] as const)
  .filter(([, blocks]) => blocks.some((block) => isRun(block) || block.options.output));

// A page is one test, because its examples use the files of those before them.
test.each(PAGES)("the examples of %s", (page, blocks) => {
  const folder = scratchProject();
  let printed = "";
  for (const block of blocks) {
    const { options, text, line } = block;
    if (options.file) {
      mkdirSync(dirname(join(folder, options.file)), { recursive: true });
      writeFileSync(join(folder, options.file), text);
    } else if (options.output) {
      expect
        .soft(
          firstMissingLine(text, printed),
          `${page}:${line} shows a line that is not in\n${printed.slice(0, 4000)}`,
        )
        .toBeUndefined();
    } else if (isRun(block)) {
      const { status, output } = execute(block, folder);
      printed = output;
      expect
        .soft(status, `the exit status of ${page}:${line}, after\n${output.slice(-2000)}`)
        .toBe(Number(options.status ?? 0));
    }
  }
});
