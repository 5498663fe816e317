import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, onTestFinished, test } from "vitest";
import { addFlags } from "../../../cli/flags.js";
import { verify } from "../../../properties/index.js";
import { file, option, whole } from "../../../properties/verify/option-kinds.js";
import { settingsSchema } from "../../../runner/dataset/manifest.js";
import { planOf } from "../../../runner/dataset/plan.js";
import { checkedOptions, optionsOf } from "../../../runner/options/index.js";
import { OPTIONS } from "../../../runner/options/table.js";
import { readConfig } from "../../../runner/suites/config.js";
import { folderWith } from "../../cli/run.js";

function declare(name, entry) {
  OPTIONS[name] = entry;
  onTestFinished(() => void delete OPTIONS[name]);
}

function commandOf(name) {
  const command = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  addFlags(command, name);
  return command;
}

const parsed = (name, words) => commandOf(name).parse(words.split(" "), { from: "user" }).opts();

async function manifestSettings(options) {
  const given = { operands: ["pascal"], flags: new Map() };
  return (await planOf(given, checkedOptions("dataset", options))).identity.settings;
}

test("one entry gives an option its flag, help, checks, config key and place in the manifest", async () => {
  const traits = { help: "how wide the band is", config: "suite", recipe: true, conflicts: ["rank"] };
  declare("bandWidth", option(whole(1, 9), ["verify", "dataset"], traits));

  expect(parsed("verify", "--band-width 3")).toMatchObject({ bandWidth: 3 });
  expect(commandOf("dataset").helpInformation()).toMatch(/--band-width <n> +how wide the band is/);
  expect(() => parsed("verify", "--band-width 10")).toThrow("It must be an integer from 1 to 9.");
  expect(() => parsed("verify", "--band-width 3 --rank 1")).toThrow("cannot be used with");
  expect(() => parsed("score", "--band-width 3")).toThrow("unknown option");

  expect(() => checkedOptions("verify", { bandWidth: 10 })).toThrow("bandWidth must be at most 9");
  expect(() => checkedOptions("verify", { bandWith: 1 })).toThrow('did you mean "bandWidth"?');
  expect(() => checkedOptions("verify", { bandWidth: 1, rank: 0 })).toThrow("cannot be used with rank");
  expect(() => checkedOptions("dataset", { bandWidth: 1, suite: "s" })).toThrow("cannot be used with");

  const config = join(folderWith({ "c.yaml": "suites: [{ bandWidth: 3 }]" }), "c.yaml");
  expect((await readConfig(config)).suites).toMatchObject([{ bandWidth: 3 }]);
  expect(await manifestSettings({ bandWidth: 3 })).toMatchObject({ bandWidth: 3 });
  expect(settingsSchema().bandWidth).toEqual({ type: "integer", minimum: 1 });
});

test("an option is in a manifest, or is a path in a config, only if its entry says so", async () => {
  declare("log", option(file, ["dataset"], { help: "a log", config: "suite", path: "file" }));
  const usual = await manifestSettings({});
  expect(await manifestSettings({ log: "x", jobs: 1, exact: false })).toEqual(usual);
  const folder = folderWith({ "c.yaml": "suites: [{ log: x, call: x }]" });
  expect((await readConfig(join(folder, "c.yaml"))).suites).toMatchObject([
    { log: join(folder, "x"), call: "x" },
  ]);
});

test("the manifest's schema is current (node .ci/manifest-schema.js renews it)", () => {
  const schema = JSON.parse(readFileSync(new URL("../../../schemas/manifest.schema.json", import.meta.url)));
  expect(schema.properties.settings.properties).toStrictEqual(settingsSchema());
});

test("each conflict names an option, and no default outranks a config file", () => {
  for (const command of new Set(Object.values(OPTIONS).flatMap(({ commands }) => commands))) {
    const options = optionsOf(command);
    for (const [name, { conflicts = [], config, default: fallback }] of Object.entries(options)) {
      expect(Object.keys(OPTIONS)).toEqual(expect.arrayContaining(conflicts));
      if (config && options.config) expect(fallback, name).toBeUndefined();
    }
  }
});

test.each([
  ["verify", "--time 2m --shard 2/5", { time: "2m", shard: "2/5" }],
  ["verify", "--problem bd --problem minor", { problem: ["bd", "minor"] }],
  ["verify", "--range x=0:1 --range q=(1,inf)", { ranges: { x: [0, 1], q: { above: 1 } } }],
  ["dataset", "--orders 2:2:6 --split 8:1:1 --with bd", { orders: [2, 4, 6], split: [8, 1, 1], with: "bd" }],
  ["draw", "--u 0,1 --no-elevation", { u: "0,1", elevation: false }],
])("%s %s is the same as plain options", (name, words, options) => {
  expect(checkedOptions(name, options)).toEqual(checkedOptions(name, parsed(name, words)));
});

test.each([{ extreme: "yes" }, { give: ["matrx"] }, { ranges: { n: { form: 1 } } }, { program: "m.py" }])(
  "the library refuses %j by its name",
  async (options) => {
    await expect(verify("pascal", options)).rejects.toThrow(new RegExp(`^${Object.keys(options)}.* must be`));
  },
);
