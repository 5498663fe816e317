// Writes the declarations of each entry point to test/api/. With --check it only says whether those are current.
// What stands there is released: a change may add to it, but programs written against it must keep working.
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const ENTRIES = {
  lastbit: "src",
  oracle: "oracle",
  properties: "properties",
  node: "runner",
  vitest: "runner/vitest",
};
const project = fileURLToPath(new URL("..", import.meta.url));
const quiet = { default: { logLevel: "none" } };

for (const [name, folder] of Object.entries(ENTRIES)) {
  const entry = `${project}dist/${folder}/index.d.ts`;
  const compilerOptions = { module: "NodeNext", target: "ES2023", skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: `${project}package.json`,
    configObject: {
      projectFolder: project,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder: `${project}test/api`,
        reportTempFolder: tmpdir(),
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: !process.argv.includes("--check"),
    messageCallback: (message) => {
      message.handled = message.logLevel === "info";
    },
  });
  if (succeeded) continue;
  console.error(`test/api/${name}.api.md is not current. If the change is compatible, run: npm run docs`);
  process.exitCode = 1;
}
