import { Command } from "commander";
import { nearName } from "../runner/options/index.js";

/** Commander's own suggestions reach as far as from "test" to "list". These follow the rule of all other names. */
export class SuggestingCommand extends Command {
  private takesAnyOption = false;

  override allowUnknownOption(allow = true): this {
    this.takesAnyOption = allow;
    return super.allowUnknownOption(allow);
  }

  override createCommand(name?: string): Command {
    return new SuggestingCommand(name);
  }

  /** Commander calls this and `unknownCommand`. */
  unknownOption(flag: string): void {
    if (this.takesAnyOption) return;
    const flags = this.createHelp()
      .visibleOptions(this)
      .flatMap(({ long }) => long ?? []);
    this.refuse("option", flag, nearName(flag.split("=")[0], flags));
  }

  unknownCommand(): never {
    const names = this.commands.map((command) => command.name());
    this.refuse("command", this.args[0], nearName(this.args[0], names));
  }

  private refuse(kind: string, name: string, near?: string): never {
    this.error(`error: unknown ${kind} '${name}'${near === undefined ? "" : `\n(Did you mean ${near}?)`}`);
  }
}
