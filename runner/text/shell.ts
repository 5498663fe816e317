/** One word for a POSIX shell or for cmd.exe, whatever is in it. */
export function shellWord(text: string, platform = process.platform): string {
  if (platform !== "win32")
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  if (/^[\w+:./\\-]+$/.test(text)) return text;
  // Backslashes count double before a quote, and only outside the quotes can a % be escaped.
  const inQuotes = (part: string): string =>
    part && `"${part.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""')}"`;
  return text.split("%").map(inQuotes).join("^%") || '""';
}
