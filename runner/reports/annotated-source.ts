import { type Markup, markup } from "./markup.js";
import type { AnnotatedSource } from "./sheet.js";

/** Lines shown on either side of a note, and characters of a line on either side of its start or its mark. */
const CONTEXT = 12;
const REACH = 160;

/** The lines about each note, with the operator marked and the note beneath. */
export function annotatedSource({ file, lines, notes }: AnnotatedSource): Markup {
  const isShown = (line: number): boolean => notes.some((note) => Math.abs(note.line - line) <= CONTEXT);
  const rows = lines.map((text, index) => {
    const line = index + 1;
    if (!isShown(line)) return isShown(line + 1) && markup`<tr><td class="n">…</td><td></td></tr>`;
    const here = notes.filter((note) => note.line === line);
    if (here.length === 0) return markup`<tr><td class="n">${line}</td><td>${text.slice(0, REACH)}</td></tr>`;
    return here.map(({ column, text: note }) => {
      const [before, after] = [text.slice(0, column - 1).slice(-REACH), text.slice(column, column + REACH)];
      return markup`<tr class="noted"><td class="n">${line}</td><td>${before}<mark>${text[column - 1]}</mark>${after}<div>${note}</div></td></tr>`;
    });
  });
  const alone =
    lines.length === 0 && notes.map(({ text }) => markup`<tr class="noted"><td><div>${text}</div></td></tr>`);
  return markup`<figure><figcaption>${file}</figcaption><table class="source">${rows}${alone}</table></figure>`;
}
