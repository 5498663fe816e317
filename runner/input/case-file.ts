import { isRecord } from "../../core/record.js";
import { parseJson } from "./json.js";
import { type Line, linesOf, sourceName } from "./text.js";

/** A case still to be parsed, which a worker does, and where it came from. */
export interface CaseText {
  readonly json: string;
  readonly where?: string;
}

/** The cases of a file that is one JSON document: a list of cases, or one case spread over lines. */
function documentCases(name: string, lines: readonly Line[]): CaseText[] | undefined {
  try {
    const cases = [parseJson(lines.map(({ text }) => text).join("\n"))].flat();
    if (!cases.every(isRecord)) return undefined;
    return cases.map((record, i) => ({ json: JSON.stringify(record), where: `${name}, case ${i + 1}` }));
  } catch {
    // Then it is JSON Lines after all, and each broken line gets an error of its own.
    return undefined;
  }
}

/** The cases of a JSON Lines file, in groups as they arrive. */
export async function* casesInFile(path: string, chunks?: AsyncIterable<Buffer>): AsyncGenerator<CaseText[]> {
  const name = sourceName(path);
  const caseOf = ({ text, number }: Line): CaseText => ({ json: text, where: `${name}, line ${number}` });
  // A first line that opens a list, or leaves its case open, means that the whole file is needed.
  let held: Line[][] | undefined;
  let isFirst = true;
  for await (const lines of linesOf(path, chunks)) {
    if (isFirst && /^\[|[,[{]$/.test(lines[0].text)) held = [];
    isFirst = false;
    if (held) held.push(lines);
    else yield lines.map(caseOf);
  }
  if (held) yield documentCases(name, held.flat()) ?? held.flat().map(caseOf);
}
