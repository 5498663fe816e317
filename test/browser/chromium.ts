import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { DOMParser } from "linkedom";

/** The document that Chromium builds from a file, with every host unresolvable. Its profile goes beside the file. */
export function openedInChromium(page: string) {
  const flags = [
    "--headless",
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    "--disable-background-networking",
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    `--user-data-dir=${join(dirname(page), "profile")}`,
  ];
  const dom = execFileSync("chromium", [...flags, "--dump-dom", pathToFileURL(page).href], {
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 120_000,
  });
  return new DOMParser().parseFromString(`${dom}`, "text/html");
}
