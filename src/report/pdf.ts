import {
  AFRelationship,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  type PDFObject,
  PDFStream,
} from "@cantoo/pdf-lib";
import { numberContents } from "./contents-pages.ts";
import type { Report } from "./html.ts";
import { sha256 } from "./record.ts";

const ATTACHMENT = "normcheck-report.json";
const SEAL = PDFName.of("NormcheckSeal");
const FAST = { parseSpeed: Infinity, updateMetadata: false };

/** Numbers the contents of what the browser printed, attaches the record, and seals it to the pages. */
export async function finishPdf(printed: Uint8Array, { record, json }: Report): Promise<Uint8Array> {
  const pdf = await PDFDocument.load(printed, FAST);
  const date = new Date(record.report.date);
  await pdf.attach(Buffer.from(json), ATTACHMENT, {
    mimeType: "application/json",
    creationDate: date,
    modificationDate: date,
    afRelationship: AFRelationship.Source,
  });
  await numberContents(pdf);
  pdf.setCreator(`normcheck ${record.report.version}`);
  await pdf.flush();
  pdf.catalog.set(SEAL, PDFHexString.fromText(sealOf(pdf, json)));
  return pdf.save({ objectsPerTick: Infinity, updateFieldAppearances: false });
}

export interface AttachedRecord {
  readonly json: string | undefined;
  /** Whether the pages are still those that this record was attached to. */
  readonly isIntact: boolean;
  /** Comments, stamps and signatures, which lie over the pages and are no part of them. */
  readonly annotations: number;
}

export async function readPdf(bytes: Uint8Array): Promise<AttachedRecord> {
  const pdf = await PDFDocument.load(bytes, FAST);
  const attached = pdf.getAttachments().find(({ name }) => name === ATTACHMENT);
  const json = attached && Buffer.from(attached.data).toString();
  const annotations = pdf
    .getPages()
    .flatMap(({ node }) => node.Annots()?.asArray() ?? [])
    .filter((each) => pdf.context.lookupMaybe(each, PDFDict)?.get(PDFName.of("Subtype")) !== PDFName.of("Link"));
  return {
    json,
    isIntact: pdf.catalog.lookupMaybe(SEAL, PDFHexString)?.decodeText() === sealOf(pdf, json ?? ""),
    annotations: annotations.length,
  };
}

/** One hash of the record and of every stream that the pages draw with: their text, fonts and pictures. */
function sealOf(pdf: PDFDocument, json: string): string {
  const reached = new Set<PDFObject | undefined>(
    pdf.getPages().flatMap(({ node }) => [node.Contents(), node.Resources()]),
  );
  const hashes = [sha256(json)];
  for (const object of reached) {
    if (object instanceof PDFStream) hashes.push(sha256(object.getContents()));
    const holder = object instanceof PDFStream ? object.dict : object;
    const children = holder instanceof PDFDict ? holder.values() : holder instanceof PDFArray ? holder.asArray() : [];
    for (const child of children) reached.add(pdf.context.lookup(child));
  }
  return sha256(hashes.join("\n"));
}
