import {
  beginText,
  endText,
  moveText,
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  type PDFRef,
  setFillingGrayscaleColor,
  setFontAndSize,
  showText,
} from "@cantoo/pdf-lib";
import { digitsFont } from "./fonts.ts";

/** Only the contents link to anchors with this prefix. */
const CONTENTS_LINK = "/contents-";
const FONT_SIZE = 9.5;
const BASELINE = 3.6;
const FONT = "Digits";
/** Of every digit, in thousandths of the font's size. */
const DIGIT_WIDTH = 495;

let digits: Promise<Buffer> | undefined;

/** CSS cannot ask on which page a heading fell, so the numbers are written at the ends of the printed links. */
export async function numberContents(pdf: PDFDocument): Promise<void> {
  const pages = pdf.getPages();
  const destinations = pdf.catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
  const font = await embedDigits(pdf);
  for (const page of pages) {
    for (const reference of page.node.lookupMaybe(PDFName.Annots, PDFArray)?.asArray() ?? []) {
      const link = pdf.context.lookup(reference, PDFDict);
      const name = link.get(PDFName.of("Dest"));
      if (!(name instanceof PDFName && name.asString().startsWith(CONTENTS_LINK))) continue;
      const target = destinations?.lookupMaybe(name, PDFArray)?.get(0);
      if (!target) continue;
      const number = String(pages.findIndex(({ ref }) => ref === target) + 1);
      const { x, y, width } = link.lookup(PDFName.of("Rect"), PDFArray).asRectangle();
      const left = x + width - (number.length * DIGIT_WIDTH * FONT_SIZE) / 1000;
      page.node.setFontDictionary(PDFName.of(FONT), font);
      page.pushOperators(
        beginText(),
        setFillingGrayscaleColor(0.1),
        setFontAndSize(FONT, FONT_SIZE),
        moveText(left, y + BASELINE),
        showText(PDFHexString.of(Buffer.from(number).toString("hex"))),
        endText(),
      );
    }
  }
}

/** An archive takes no PDF that relies on the reader's fonts. */
async function embedDigits({ context }: PDFDocument): Promise<PDFRef> {
  digits ??= digitsFont();
  const file = await digits;
  const name = "DIGITS+STIXTwoText-Regular";
  const descriptor = context.obj({
    Type: "FontDescriptor",
    FontName: name,
    Flags: 32,
    FontBBox: [0, -20, DIGIT_WIDTH, 660],
    ItalicAngle: 0,
    Ascent: 762,
    Descent: -238,
    CapHeight: 657,
    StemV: 80,
    FontFile2: context.register(context.flateStream(file, { Length1: file.length })),
  });
  return context.register(
    context.obj({
      Type: "Font",
      Subtype: "TrueType",
      BaseFont: name,
      Encoding: "WinAnsiEncoding",
      FirstChar: "0".charCodeAt(0),
      LastChar: "9".charCodeAt(0),
      Widths: Array.from({ length: 10 }, () => DIGIT_WIDTH),
      FontDescriptor: context.register(descriptor),
    }),
  );
}
