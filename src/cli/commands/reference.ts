import type { Command } from "commander";
import { formatOption, withWorkspaceOptions } from "../gate-options.ts";
import { openWorkspace } from "../open-workspace.ts";
import type { Reference } from "../reference-actions.ts";

/** The commands that tell about kinds and rules, and need no design. */
export function addReferenceCommands(program: Command): void {
  const add = (
    name: string,
    example: string,
    act: (reference: Reference, command: Command) => Promise<void>,
  ): Command => {
    const command = withWorkspaceOptions(program.command(name)).addHelpText(
      "after",
      `\nExample:\n  normcheck ${name} ${example}`,
    );
    return command.action(async () => {
      const { Reference } = await import("../reference-actions.ts");
      const workspace = await openWorkspace(command.opts());
      if (workspace) await act(new Reference(workspace.config, command.opts().lang), command);
    });
  };

  add("init", "rope-drum --out hoist.yaml", (reference, command) =>
    reference.init(command.processedArgs[0], command.opts().out),
  )
    .description("print a commented descriptor that passes as it stands")
    .argument("<kind>", "one of those that `normcheck list` shows")
    .option("--out <file>", "write it to a new file, with the editor's schema beside it");

  add("list", "shaft", (reference, command) => reference.list(command.processedArgs[0], command.opts().format))
    .description("list the kinds, or the rules, inputs and values of one")
    .argument("[kind]")
    .addOption(formatOption(["text", "json"]));

  add("explain", "rope-drum/shell-buckling", (reference, command) => reference.explain(command.processedArgs[0]))
    .description("explain a kind, or a rule: its clause, condition and formulas, and what to change")
    .argument("<name>", "KIND or KIND/RULE");

  add("schema", "> normcheck.schema.json", (reference) => reference.schema()).description(
    "print the JSON Schema of descriptors, for an editor",
  );
}
