import type { RunContext } from "../engine/result.ts";
import { VERSION } from "../generated/version.ts";
import { inert } from "./escape.ts";
import { messageOf } from "./findings.ts";
import { formatJson } from "./json.ts";
import { type Located, locatedFindings } from "./located.ts";
import type { Writer } from "./writer.ts";

const INPUT_HELP = {
  en: "The descriptor must be valid before its design can be checked. The message says what to change.",
  ru: "Описание должно быть верным, прежде чем конструкцию можно проверить. В сообщении сказано, что изменить.",
};

/** SARIF 2.1.0. */
export function sarifWriter(context: RunContext): Writer {
  const rules = new Map<string, { readonly index: number; readonly descriptor: object }>();
  const results: object[] = [];
  return {
    design(design) {
      for (const finding of locatedFindings(design, context)) {
        const rule = rules.get(finding.rule) ?? { index: rules.size, descriptor: descriptorOf(finding, context) };
        rules.set(finding.rule, rule);
        results.push(resultOf(finding, rule.index));
      }
      return "";
    },
    end({ status }) {
      const driver = {
        name: "normcheck",
        version: VERSION,
        rules: [...rules.values()].map(({ descriptor }) => descriptor),
      };
      const invocations = [{ executionSuccessful: status !== "invalid" }];
      const runs = [{ tool: { driver }, invocations, columnKind: "utf16CodeUnits", results }];
      return formatJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs });
    },
  };
}

function descriptorOf({ rule, check, level }: Located, { language }: RunContext): object {
  const help = check
    ? `${check.title}: ${check.condition} (${check.source}). normcheck explain ${rule}`
    : INPUT_HELP[language];
  return {
    id: rule,
    shortDescription: message(check?.title ?? rule),
    fullDescription: message(check ? `${check.title} (${check.source})` : help),
    help: message(help),
    defaultConfiguration: { level: check?.severity ?? level },
    properties: { tags: [check?.category ?? "input"] },
  };
}

function resultOf(finding: Located, ruleIndex: number): object {
  const { rule, level, path, line, column, fingerprint, check } = finding;
  const waiver = check?.waiver;
  const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
  return {
    ruleId: rule,
    ruleIndex,
    level: waiver ? check.severity : level,
    message: message(messageOf(finding)),
    locations: [{ physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } }],
    partialFingerprints: { "normcheck/v1": fingerprint },
    suppressions: waiver
      ? [
          {
            kind: waiver.file ? "external" : "inSource",
            status: "accepted",
            justification: `${waiver.reason} (${waiver.approvedBy})`,
          },
        ]
      : [],
    properties: check && { status: check.status, utilization: check.utilization },
  };
}

/** In SARIF braces mark a placeholder, and `[text](target)` a link. */
function message(text: string): { readonly text: string } {
  const escaped = inert(text).replace(/[{}]/g, "$&$&");
  return { text: escaped.includes("](") ? escaped.replace(/[[\]\\]/g, "\\$&") : escaped };
}
