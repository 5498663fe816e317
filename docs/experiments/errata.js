// A paper's part of docs/errata.md. Each erratum has a command, which must still print what the page says.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const ERRATA_PREFACE = `# Errata of the papers

Statements of the papers that do not hold as they stand, each with a command that shows what does. Indices count from
0 in the commands, and from 1 in most papers. The papers were read as scanned text, so a slip of one symbol may be the
scan's.

\`npm run reproduce\` writes this page. It runs every command, and fails unless the JSON output holds the text under it.`;

const shellWord = (word) => (/^[\w.,/=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function commandText({ command, input }) {
  const pipe = input === undefined ? "" : `echo ${shellWord(JSON.stringify(input))} | `;
  return `${pipe}lastbit ${command.split(" ").map(shellWord).join(" ")}`;
}

/** Why the command does not show the erratum, if it does not. */
export function erratumFault(erratum) {
  const { command, input, prints, status = 0 } = erratum;
  if (!prints) return `${commandText(erratum)} is not said to print anything`;
  const run = spawnSync(process.execPath, ["dist/cli/main.js", ...command.split(" ")], {
    cwd: ROOT,
    input: JSON.stringify(input),
    encoding: "utf8",
  });
  if (run.status === status && run.stdout.includes(prints)) return undefined;
  const outcome = `exits with ${run.status} and prints ${run.stdout}${run.stderr}`;
  return `${commandText(erratum)} should exit with ${status} and print ${prints}, but ${outcome}`;
}

export function errataSection({ title, source, errata }) {
  const entry = (erratum) => [
    `**${erratum.where}.** ${erratum.text}`,
    `\`\`\`console\n$ ${commandText(erratum)}\n… ${erratum.prints} …\n\`\`\``,
  ];
  return [`## ${title}`, `${source}.`, ...errata.flatMap(entry)].join("\n\n");
}
