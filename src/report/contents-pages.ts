import { grayscale, PDFArray, PDFDict, type PDFDocument, PDFName, StandardFonts } from "@cantoo/pdf-lib";

/** Only the contents link to anchors with this prefix. */
const CONTENTS_LINK = "/contents-";
const FONT_SIZE = 9.5;
const BASELINE = 3.6;

/** CSS cannot ask on which page a heading fell, so the numbers are written at the ends of the printed links. */
export async function numberContents(pdf: PDFDocument): Promise<void> {
  const pages = pdf.getPages();
  const destinations = pdf.catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
  const font = await pdf.embedFont(StandardFonts.TimesRoman);
  for (const page of pages) {
    for (const reference of page.node.lookupMaybe(PDFName.Annots, PDFArray)?.asArray() ?? []) {
      const link = pdf.context.lookup(reference, PDFDict);
      const name = link.get(PDFName.of("Dest"));
      if (!(name instanceof PDFName && name.asString().startsWith(CONTENTS_LINK))) continue;
      const target = destinations?.lookupMaybe(name, PDFArray)?.get(0);
      const number = String(pages.findIndex(({ ref }) => ref === target) + 1);
      const { x, y, width } = link.lookup(PDFName.of("Rect"), PDFArray).asRectangle();
      const left = x + width - font.widthOfTextAtSize(number, FONT_SIZE);
      if (target) page.drawText(number, { x: left, y: y + BASELINE, size: FONT_SIZE, font, color: grayscale(0.1) });
    }
  }
}
