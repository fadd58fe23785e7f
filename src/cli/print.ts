import { Tally } from "../engine/verdict.ts";
import type { OutputFile } from "../files/output-file.ts";
import { FORMATS, type Format } from "../output/formats.ts";
import type { Run } from "../run/check-files.ts";
import { raiseExit } from "./exit.ts";
import type { OutputFlags } from "./gate-options.ts";

/** Writes a run to standard output and to every `--output`, a design at a time, and sets the exit status. Gives its files. */
export async function printRun(
  { context, designs }: Run,
  { format, output = [], verbose }: OutputFlags,
): Promise<string[]> {
  const writerOf = async (name: Format, colour: boolean) => (await FORMATS[name]())(context, { verbose, colour });
  const screen = await writerOf(format, process.stdout.isTTY && !process.env.NO_COLOR);
  const files = await Promise.all(
    output.map(async (each) => ({ writer: await writerOf(each.format, false), file: await open(each.file) })),
  );
  const tally = new Tally();
  const checked: string[] = [];
  for await (const design of designs) {
    tally.add(design);
    checked.push(design.file);
    if (design.isFault) raiseExit("fault");
    for (const { writer, file } of files) file.append(writer.design(design));
    await print(screen.design(design));
    // A turn of the event loop, in which a signal can be handled.
    if (files.length > 0) await new Promise(setImmediate);
  }
  const summary = tally.summary(context.shard !== undefined);
  raiseExit(summary.status);
  await print(screen.end(summary));
  for (const { writer, file } of files) {
    file.append(writer.end(summary));
    file.finish();
  }
  return checked;
}

async function open(file: string): Promise<OutputFile> {
  const { OutputFile } = await import("../files/output-file.ts");
  return new OutputFile(file);
}

/** Waits for a slow reader, so that the output does not pile up in memory. */
function print(text: string): Promise<unknown> | undefined {
  return text === "" ? undefined : new Promise((resolve) => process.stdout.write(text, resolve));
}
