import type { Text } from "../calc/text.ts";
import { inert } from "../output/escape.ts";
import { describeVerdict } from "../output/words.ts";
import { type Verification, verifyReport } from "../report/verify.ts";
import type { VerifyFlags } from "./commands/verify.ts";
import { raiseExit } from "./exit.ts";
import { openWorkspace } from "./open-workspace.ts";
import { tellFailure } from "./tell.ts";

const MOST_DIFFERENCES = 50;

export async function runVerify(report: string, flags: VerifyFlags): Promise<void> {
  // A kind from a plugin is known only if the config here names that plugin.
  const workspace = await openWorkspace(flags);
  if (!workspace) return;
  try {
    const verification = await verifyReport(report, flags, workspace.config.kinds);
    const { design, differences, notes } = verification;
    const [config] = workspace.config.policy.sources;
    const ofConfig = config && flags.against && !design.config ? [madeWithout(config.file)] : [];
    const lines = [
      ...differences.slice(0, MOST_DIFFERENCES),
      ...notes,
      ...ofConfig,
      conclusion(report, verification, flags),
    ];
    process.stdout.write(lines.map((line) => `${inert(line[flags.lang])}\n`).join(""));
    raiseExit(differences.length === 0 ? "pass" : "fail");
  } catch (error) {
    tellFailure(error, flags.lang);
  }
}

function madeWithout(config: string): Text {
  return {
    en: `the report was made without ${config}, under which the verdict may differ`,
    ru: `отчёт выпущен без ${config}, а с этими настройками заключение может быть другим`,
  };
}

function conclusion(report: string, { design, differences }: Verification, { against }: VerifyFlags): Text {
  const { length } = differences;
  if (length > 0) {
    return {
      en: `${report} does not agree: ${length} ${length === 1 ? "difference" : "differences"}`,
      ru: `${report} не подтверждён; расхождений: ${length}`,
    };
  }
  return {
    en: `${report} agrees with its descriptors${against ? `, and they with ${against}` : ""}; its verdict: ${describeVerdict(design, "en")}`,
    ru: `${report} соответствует своим описаниям${against ? `, а они — ${against}` : ""}; заключение: ${describeVerdict(design, "ru")}`,
  };
}
