import type { Language } from "../calc/text.ts";
import type { Position, Problem } from "../descriptor/problems.ts";
import { checkComponent } from "./check-component.ts";
import { type Design, Network } from "./network.ts";
import type { DesignResult, Diagnostic } from "./result.ts";
import type { Settings } from "./settings.ts";
import { needsAttention, totalsOf } from "./verdict.ts";
import { reportIdleWaivers } from "./waive.ts";

const TOO_DEEP = {
  en: "the figures depend on each other through too many steps to follow; shorten the chain of references or of parts",
  ru: "величины зависят друг от друга через слишком много шагов; укоротите цепочку ссылок или частей",
};

/** A pure function of the design and the settings. */
export function checkDesign(design: Design, settings: Settings): DesignResult {
  try {
    return checkNetwork(design, settings);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    return unreadDesign(design.file, TOO_DEEP[settings.language]);
  }
}

function checkNetwork(design: Design, settings: Settings): DesignResult {
  const { file, descriptor, policy } = design;
  const network = new Network(design, settings.language, settings.trace);
  const { problems } = network;
  for (const problem of descriptor.problems) problems.all.push(problem);
  const members = network.resolve();
  const checked = problems.hasErrors ? [] : members.map((member) => checkComponent(member, settings, problems));
  network.reportFaultsElsewhere();
  if (!problems.hasErrors) reportIdleWaivers(design, checked, problems);

  const isInvalid = problems.hasErrors;
  const components = isInvalid ? [] : checked;
  const checks = components.flatMap((component) => component.checks);
  const status = isInvalid ? "invalid" : checks.some((check) => check.failsGate) ? "fail" : "pass";
  return {
    file,
    status,
    hasReservations: status === "pass" && (checks.some(needsAttention) || problems.all.length > 0),
    totals: totalsOf(checks),
    project: descriptor.project,
    diagnostics: diagnosticsOf(problems.all, descriptor.position, settings.language),
    components,
    sources: settings.trace
      ? [design, ...network.otherDesigns].map((each) => ({ file: each.file, text: each.descriptor.text }))
      : undefined,
    settings: settings.trace ? settings : undefined,
    config:
      settings.trace && policy.sources.length > 0
        ? { sources: policy.sources, path: policy.pathFromConfig(file) }
        : undefined,
  };
}

/** The result for a file that could not even be read. */
export function unreadDesign(file: string, message: string): DesignResult {
  return invalidDesign(file, [{ severity: "error", message, line: 1, column: 1 }]);
}

export function invalidDesign(file: string, diagnostics: readonly Diagnostic[]): DesignResult {
  return { file, status: "invalid", hasReservations: false, totals: totalsOf([]), diagnostics, components: [] };
}

export function diagnosticsOf(
  problems: readonly Problem[],
  position: (offset: number) => Position,
  language: Language,
): Diagnostic[] {
  const distinct = new Map(problems.map((problem) => [`${problem.offset} ${problem.text.en}`, problem]));
  return [...distinct.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ severity, text, offset }) => ({ severity, message: text[language], ...position(offset) }));
}
