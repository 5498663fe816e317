/** The fenced blocks of a Markdown page. The words after the language, such as `status=1`, are its options. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w*)(.*)\n([\s\S]*?)^```$/gm)].map((match) => {
    const [, language, words, text] = match;
    const pairs = words
      .split(" ")
      .filter(Boolean)
      .map((word) => word.split("="));
    return {
      language,
      options: Object.fromEntries(pairs.map(([name, value = true]) => [name, value])),
      text,
      line: markdown.slice(0, match.index).split("\n").length,
    };
  });
}

/** Tables are padded to their widest cell, which a page may leave out. */
const folded = (text) => text.replace(/\s+/g, " ").replace(/-{2,}/g, "-").trim();

/** The first shown line that is not in the real output. "…" stands for anything. */
export function firstMissingLine(shown, output) {
  const real = output.split("\n").map(folded);
  return shown.split("\n").find((line) => {
    const pieces = folded(line)
      .split("…")
      .map((piece) => piece.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    const pattern = new RegExp(pieces.join(".*"));
    return !real.some((each) => pattern.test(each));
  });
}
