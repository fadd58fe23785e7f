import type { Language } from "../calc/text.ts";
import { Problems, Refusal } from "../descriptor/problems.ts";
import { checkShape } from "../descriptor/shape.ts";
import { readYaml, type YamlFile, type YamlNode } from "../descriptor/yaml.ts";
import { diagnosticsOf, invalidDesign } from "../engine/check-design.ts";
import type { DesignResult } from "../engine/result.ts";
import type { Validator } from "../rules/catalog.ts";

/** A config, a pack or a plugin's rules: read as a descriptor is, and wrong in the same ways. */
export class SettingsFile {
  readonly problems = new Problems();
  /** Absent unless it has the shape of its schema. */
  readonly root: YamlNode | undefined;
  private readonly yaml: YamlFile;

  constructor(
    readonly file: string,
    readonly text: string | Refusal,
    validate: Validator,
  ) {
    if (text instanceof Refusal) this.problems.error(0, text.text);
    this.yaml = readYaml(text instanceof Refusal ? "" : text, this.problems);
    if (this.yaml.root && !this.problems.hasErrors) checkShape(this.yaml.root, validate, this.problems);
    this.root = this.problems.hasErrors ? undefined : this.yaml.root;
  }

  listAt(key: string): readonly YamlNode[] {
    return this.root?.map?.get(key)?.list ?? [];
  }

  /** Its errors, in the form in which every output can show them. */
  asFaults(language: Language): DesignResult[] {
    return this.problems.hasErrors
      ? [invalidDesign(this.file, diagnosticsOf(this.problems.all, this.yaml.position, language))]
      : [];
  }
}
