import type { RunContext } from "../engine/result.ts";
import { inert } from "./escape.ts";
import { messageOf } from "./findings.ts";
import { formatJson } from "./json.ts";
import { locatedFindings } from "./located.ts";
import type { Writer } from "./writer.ts";

const SEVERITIES = { error: "critical", warning: "minor", note: "info" };

/** A Code Quality report of GitLab. */
export function gitlabWriter(context: RunContext): Writer {
  const issues: object[] = [];
  return {
    design(design) {
      for (const finding of locatedFindings(design, context)) {
        const { rule, fingerprint, level, path, line } = finding;
        const description = inert(messageOf(finding));
        issues.push({
          description,
          check_name: rule,
          fingerprint,
          severity: SEVERITIES[level],
          location: { path, lines: { begin: line } },
        });
      }
      return "";
    },
    end: () => formatJson(issues),
  };
}
