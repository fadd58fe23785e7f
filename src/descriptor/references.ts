import { Refusal } from "./problems.ts";

/** `../drive.yaml#drive.torque[slow]` */
export interface Reference {
  readonly written: string;
  readonly file: string | undefined;
  /** A component's id and then a figure's name. An id may hold dots, so only the file knows where it ends. */
  readonly target: string;
}

export function parseReference(written: string): Reference | Refusal {
  const hash = written.lastIndexOf("#");
  const file = hash > 0 ? written.slice(0, hash).trim() : undefined;
  const target = written.slice(hash + 1).trim();
  if (/^[^.].*\..+$/.test(target)) return { written, file, target };
  return new Refusal({
    en: `"${written}" is not a reference; write COMPONENT.NAME, or FILE#COMPONENT.NAME for another file`,
    ru: `«${written}» не является ссылкой; пишите КОМПОНЕНТ.ИМЯ или, для другого файла, ФАЙЛ#КОМПОНЕНТ.ИМЯ`,
  });
}
