import { atMost } from "../calc/compare.ts";
import { formatUtilization } from "../calc/figure.ts";
import { suggestion } from "../calc/nearest.ts";
import type { Text } from "../calc/text.ts";
import type { Component } from "../descriptor/descriptor.ts";
import type { Problems } from "../descriptor/problems.ts";
import type { Waiver } from "../descriptor/waivers.ts";
import type { Finding } from "./judge.ts";
import type { Design, Member } from "./network.ts";
import type { ComponentResult } from "./result.ts";

/** The config's waivers that bear on a component. */
export function sharedWaiversOf({ file, policy }: Design, { id, method }: Component): Waiver[] {
  return policy
    .waiversFor(file)
    .filter(({ waiver, component = id }) => component === id && waiver.rule.startsWith(`${method.kind.name}/`))
    .map(({ waiver }) => waiver);
}

/** Points out the config's waivers that name this very file, and that no check of it calls for. */
export function reportIdleWaivers(
  { file, policy }: Design,
  components: readonly ComponentResult[],
  problems: Problems,
): void {
  for (const { waiver, component, namedFiles } of policy.waiversFor(file)) {
    if (!namedFiles.includes(policy.pathFromConfig(file))) continue;
    const isNeeded = components
      .flatMap(({ id, checks }) => ((component ?? id) === id ? checks : []))
      .filter(({ rule, at }) => rule === waiver.rule && (waiver.at ?? at) === at)
      .some(({ status, originalStatus }) => (originalStatus ?? status) === waiver.covers);
    if (!isNeeded) problems.warn(0, idle(waiver));
  }
}

/** Which findings are under a waiver in force. Every waiver that does nothing is pointed out. */
export function applyWaivers(
  findings: readonly Finding[],
  { design, component }: Member,
  today: string,
  problems: Problems,
): Map<Finding, Waiver> {
  const waived = new Map<Finding, Waiver>();
  // One that serves many designs is not expected to be needed in each.
  const shared = sharedWaiversOf(design, component)
    .filter(({ rule, at, covers }) =>
      findings.some((each) => each.rule.id === rule && (at ?? each.at) === each.at && each.status === covers),
    )
    .map((waiver) => ({ waiver, offset: component.offset }));
  for (const { waiver, offset } of [...shared, ...component.waivers]) {
    const ofRule = findings.filter(({ rule }) => rule.id === waiver.rule);
    const addressed = ofRule.filter(({ at }) => waiver.at === undefined || at === waiver.at);
    if (waiver.at !== undefined && addressed.length === 0) {
      problems.error(offset, noSuchPart(waiver, ofRule));
      continue;
    }
    if (waiver.expires !== undefined && waiver.expires < today) {
      problems.warn(offset, expired(waiver));
      continue;
    }
    const covered = addressed.filter(({ status }) => status === waiver.covers);
    if (covered.length === 0) problems.warn(offset, unused(waiver, addressed));
    for (const finding of covered) {
      const utilization = finding.comparison?.utilization;
      const holds = waiver.upTo === undefined || (utilization !== undefined && atMost(utilization, waiver.upTo));
      if (holds) waived.set(finding, waiver);
      else problems.warn(offset, lapsed(waiver, utilization));
    }
  }
  return waived;
}

function noSuchPart({ rule, at = "" }: Waiver, findings: readonly Finding[]): Text {
  const remedy = suggestion(
    at,
    findings.flatMap((finding) => finding.at ?? []),
  );
  return {
    en: `${rule} is not checked at "${at}"; ${remedy.en}`,
    ru: `${rule} не проверяется для «${at}»; ${remedy.ru}`,
  };
}

function expired({ rule, expires }: Waiver): Text {
  return {
    en: `the waiver of ${rule} expired after ${expires} and waives nothing; renew or remove it`,
    ru: `срок разрешения на отступление от ${rule} истёк ${expires}, оно не действует; продлите или удалите его`,
  };
}

function unused({ rule, covers }: Waiver, findings: readonly Finding[]): Text {
  const other = findings.find(({ status }) => status !== "pass" && status !== "not-applicable")?.status;
  if (other) {
    return {
      en: `the waiver of ${rule} covers ${covers}, but the check is ${other}; it waives nothing`,
      ru: `разрешение на отступление от ${rule} относится к статусу ${covers}, а у проверки статус ${other}; оно не действует`,
    };
  }
  return {
    en: `the waiver of ${rule} is no longer needed; remove it`,
    ru: `разрешение на отступление от ${rule} больше не нужно; удалите его`,
  };
}

function idle({ rule, file }: Waiver): Text {
  return {
    en: `the waiver of ${rule} in ${file} names this design, but waives nothing in it; correct or remove it`,
    ru: `разрешение на отступление от ${rule} в ${file} выдано на эту конструкцию, но ни к чему в ней не относится; исправьте или удалите его`,
  };
}

function lapsed({ rule, upTo }: Waiver, utilization: number | undefined): Text {
  if (utilization === undefined) {
    return {
      en: `the waiver of ${rule} holds up to a utilization of ${upTo}, but this check has none; it waives nothing`,
      ru: `разрешение на отступление от ${rule} ограничено использованием ${upTo}, а у проверки его нет; оно не действует`,
    };
  }
  return {
    en: `the waiver of ${rule} has lapsed: the utilization is ${formatUtilization(utilization, "en")}, above its ${upTo}`,
    ru: `разрешение на отступление от ${rule} не действует: использование ${formatUtilization(utilization, "ru")} выше разрешённого ${upTo}`,
  };
}
