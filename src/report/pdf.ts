import { AFRelationship, PDFArray, PDFDocument, PDFHexString, PDFName, PDFStream } from "@cantoo/pdf-lib";
import { numberContents } from "./contents-pages.ts";
import type { Report } from "./html.ts";
import { sha256 } from "./record.ts";

const ATTACHMENT = "normcheck-report.json";
const SEAL = PDFName.of("NormcheckPages");
const FAST = { parseSpeed: Infinity, updateMetadata: false };

/** Numbers the contents of what the browser printed, attaches the record, and notes a hash of the pages. */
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
  pdf.catalog.set(SEAL, PDFHexString.fromText(hashOfPages(pdf)));
  return pdf.save({ objectsPerTick: Infinity, updateFieldAppearances: false });
}

/** The attached record, and whether the pages are still those that it was attached to. */
export async function readPdf(bytes: Uint8Array): Promise<{ json: string | undefined; isIntact: boolean }> {
  const pdf = await PDFDocument.load(bytes, FAST);
  const attached = pdf.getAttachments().find(({ name }) => name === ATTACHMENT);
  return {
    json: attached && Buffer.from(attached.data).toString(),
    isIntact: pdf.catalog.lookupMaybe(SEAL, PDFHexString)?.decodeText() === hashOfPages(pdf),
  };
}

function hashOfPages(pdf: PDFDocument): string {
  const hashes = pdf.getPages().map(({ node }) => {
    const contents = node.Contents();
    const streams =
      contents instanceof PDFArray ? contents.asArray().map((each) => pdf.context.lookup(each)) : [contents];
    return streams.map((stream) => (stream instanceof PDFStream ? sha256(stream.getContents()) : "")).join();
  });
  return sha256(hashes.join("\n"));
}
