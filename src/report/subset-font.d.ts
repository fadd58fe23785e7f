declare module "subset-font" {
  export default function subsetFont(
    font: Buffer,
    text: string,
    options: { targetFormat: "woff" | "truetype"; keepFeatures: string[]; noHinting: boolean },
  ): Promise<Buffer>;
}
