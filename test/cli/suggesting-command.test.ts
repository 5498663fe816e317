import { expect, test } from "vitest";
import { SuggestingCommand } from "../../cli/suggesting-command.js";

test.each([
  ["lisst", "error: unknown command 'lisst'\n(Did you mean list?)"],
  ["test", "error: unknown command 'test'"],
  ["list --cal=1", "error: unknown option '--cal=1'\n(Did you mean --call?)"],
  ["list --case", "error: unknown option '--case'"],
])("%s gets a suggestion only if one is near", (words, message) => {
  const program = new SuggestingCommand().exitOverride().configureOutput({ writeErr: () => undefined });
  program.command("list").option("--call <expression>");
  expect(() => program.parse(words.split(" "), { from: "user" })).toThrow(
    expect.objectContaining({ message }),
  );
});
