import { escapeXml } from "../drawing/svg.ts";
import type { RunContext } from "../engine/result.ts";
import { inert } from "./escape.ts";
import { type Finding, findingsOf, messageOf } from "./findings.ts";
import { pathInRepository } from "./located.ts";
import type { Writer } from "./writer.ts";

type Outcome = "failure" | "error" | "skipped" | "passed";

/** One suite for each design, and one case for each check or diagnostic. */
export function junitWriter(context: RunContext): Writer {
  const suites: string[] = [];
  const all: Outcome[] = [];
  return {
    design(design) {
      const path = pathInRepository(design, context);
      const findings = findingsOf(design, context.language, true);
      const outcomes = findings.map(outcomeOf);
      for (const outcome of outcomes) all.push(outcome);
      const cases = findings.map((finding) => testCase(finding, path));
      suites.push(`  <testsuite name="${xml(path)}" ${counts(outcomes)}>\n${cases.join("")}  </testsuite>\n`);
      return "";
    },
    end: () =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="normcheck" ${counts(all)}>\n${suites.join("")}</testsuites>\n`,
  };
}

/** Whatever fails the gate is a failure or an error, never a skip. */
function outcomeOf({ level, check }: Finding): Outcome {
  if (level === "error") return check?.status === "fail" ? "failure" : "error";
  return !check || check.status === "pass" || check.status === "fail" ? "passed" : "skipped";
}

function testCase(finding: Finding, path: string): string {
  const { check, identity, rule, line, column } = finding;
  const outcome = outcomeOf(finding);
  const text = xml(messageOf(finding));
  const bodies: Record<Outcome, string> = {
    failure: `<failure type="${xml(rule)}" message="${text}">${text}</failure>`,
    error: `<error type="${xml(rule)}" message="${text}">${text}</error>`,
    skipped: `<skipped message="${text}"/>`,
    passed: `<system-out>${text}</system-out>`,
  };
  const name = check ? identity : `${rule} (${line}:${column})`;
  return `    <testcase classname="${xml(path)}" name="${xml(name)}" file="${xml(path)}" line="${line}">${bodies[outcome]}</testcase>\n`;
}

function counts(outcomes: readonly Outcome[]): string {
  const count = (wanted: Outcome): number => outcomes.filter((outcome) => outcome === wanted).length;
  return `tests="${outcomes.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function xml(text: string): string {
  return escapeXml(inert(text));
}
