import { basename } from "node:path";
import type { Project } from "../../descriptor/descriptor.ts";
import type { DesignResult } from "../../engine/result.ts";
import { distinct, groupBy } from "../collections.ts";
import type { Notation } from "../notation.ts";
import type { Provenance } from "../record.ts";
import { type Caveat, caveatsOf, TOPICS, type Topic } from "./caveats.ts";
import { type ComponentView, componentView, type Heading } from "./component.ts";
import { type FlowView, flowOf } from "./flow.ts";
import { type Overview, overviewOf, type Subject } from "./overview.ts";
import { PartChoice } from "./parts.ts";
import { Sheet } from "./sheet.ts";

/** All that the templates print. */
export interface DocumentView extends Overview {
  readonly title: string;
  readonly project: Readonly<Record<keyof Project, string>>;
  readonly file: string;
  readonly date: string;
  readonly signatories: readonly { readonly role: string; readonly name: string }[];
  readonly flow: FlowView | undefined;
  readonly components: readonly ComponentView[];
  readonly warnings: DesignResult["diagnostics"];
  readonly signer: Heading & { readonly topics: readonly TopicView[]; readonly sources: readonly string[] };
  readonly proof: Heading & Provenance & { readonly gate: string; readonly waiversOn: string };
}

interface TopicView {
  readonly anchor: string;
  readonly title: string;
  readonly meaning: string | undefined;
  readonly count: number;
  /** Page one stresses it. */
  readonly isGrave: boolean;
  readonly groups: readonly { readonly title: string; readonly caveats: readonly Caveat[] }[];
}

const NO_PROJECT = { title: "", document: "", revision: "", organization: "", author: "", checker: "", approver: "" };
const GRAVE_TOPICS: readonly Topic[] = ["waivers", "unconfirmedData", "overrides"];
const ROLES = ["author", "checker", "approver"] as const;

export function documentView(design: DesignResult, provenance: Provenance, notation: Notation): DocumentView {
  const { words } = notation;
  const subjects = design.components.map((component, index): Subject => {
    const sheet = new Sheet(component, index + 1, notation);
    return { sheet, choice: new PartChoice(sheet) };
  });
  const project = { ...NO_PROJECT, ...design.project };
  const { failOn, allowIncomplete, today } = provenance.settings;
  const [only] = subjects.length === 1 ? subjects : [];
  const overview = overviewOf(design, subjects, notation);
  return {
    ...overview,
    flow: flowOf(subjects, overview.machine, words.takesFrom),
    title: project.title || (only?.sheet.title ?? basename(design.file)),
    project,
    file: design.file,
    date: notation.date(provenance.date),
    signatories: ROLES.some((role) => project[role])
      ? ROLES.map((role) => ({ role: words[role], name: project[role] }))
      : [],
    components: subjects.map(({ sheet, choice }) => componentView(sheet, choice)),
    warnings: design.diagnostics,
    signer: {
      anchor: "signer",
      number: String(subjects.length + 1),
      title: words.signer,
      topics: topicsOf(subjects, notation),
      sources: distinct(subjects.flatMap(({ sheet }) => sheet.trace.documents)),
    },
    proof: {
      ...provenance,
      anchor: "proof",
      number: String(subjects.length + 2),
      title: words.proof,
      gate: `${failOn === "error" ? words.failOnError : words.failOnWarning} ${allowIncomplete ? words.allowIncomplete : ""}`,
      waiversOn: notation.date(today),
    },
  };
}

function topicsOf(subjects: readonly Subject[], { words }: Notation): TopicView[] {
  const all = subjects.map(({ sheet, choice }) => ({
    title: subjects.length > 1 ? `${sheet.number}\u2002${sheet.title}` : undefined,
    caveats: caveatsOf(sheet, choice),
  }));
  const meanings: Partial<Record<Topic, string>> = {
    unconfirmedData: words.unconfirmedMeans,
    restoredData: words.restoredMeans,
  };
  return TOPICS.map((topic) => {
    const filled = all.filter(({ caveats }) => caveats[topic].length > 0);
    // Components of one kind often have the very same to tell.
    const alike = groupBy(filled, ({ caveats }) => JSON.stringify(caveats[topic]));
    const groups = [...alike.values()].map((owners) => ({
      title: owners.flatMap(({ title }) => title ?? []).join("; "),
      caveats: owners[0].caveats[topic],
    }));
    return {
      anchor: topic,
      title: words[topic],
      meaning: meanings[topic],
      count: groups.reduce((count, { caveats }) => count + caveats.length, 0),
      isGrave: GRAVE_TOPICS.includes(topic),
      groups,
    };
  });
}
