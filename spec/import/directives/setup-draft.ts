import { yesNo } from "@/compiler/engine/value-kinds";
import { fillTemplate } from "../../configurations/fill";
import { fixedValues, resolverOf } from "../../configurations/fixed-values";
import { assetFile } from "../../emit/asset-file";
import type { Values } from "../../kinds/fields";
import type { StandardPageName } from "../../wizard/standard-page-types";
import { plainText } from "../entries/written-line";
import type { MappedDirectives, MappingContext, Parameter } from "../mapping";

/** The fields that a script's [Setup] comes to, and which of its directives they stand for. */
export class SetupDraft {
  /** By directive, what its field must print. */
  readonly claims = new Map<string, string>();
  readonly sections: MappedDirectives["sections"] = {};
  readonly pages = new Map<StandardPageName, Values>();

  constructor(
    private readonly pairs: ReadonlyMap<string, Parameter>,
    private readonly context: MappingContext,
  ) {}

  set(section: keyof MappedDirectives["sections"], values: Values): void {
    this.sections[section] = { ...this.sections[section], ...values };
  }

  setPage(page: StandardPageName, values: Values): void {
    this.pages.set(page, { ...this.pages.get(page), ...values });
  }

  /** In lower case. Empty if a variable decides it, which a field of keywords would lose. */
  peek(name: string): string {
    const pair = this.pairs.get(name);
    return pair && pair.value === pair.filled ? pair.value.trim().toLowerCase() : "";
  }

  claim(name: string, printed = this.pairs.get(name)?.filled): void {
    if (printed !== undefined) this.claims.set(name, printed);
  }

  /** The directive's value, if it is one of these. All ways to say yes and no count as those words. */
  keyword<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const answer = yesNo.parse(this.peek(name));
    const word = words.find((each) => each === (answer === undefined ? this.peek(name) : answer ? "yes" : "no"));
    if (word) this.claim(name);
    return word;
  }

  template(name: string): string {
    const { value = "", filled = "" } = this.pairs.get(name) ?? {};
    this.claim(name);
    return value === filled || fillTemplate(value, resolverOf(fixedValues(this.context.spec, ""))) === filled
      ? value
      : filled;
  }

  /** Empty if it has a constant, for which a plain text field has no room. */
  plain(name: string): string {
    const text = plainText(this.template(name));
    if (text === undefined) this.claims.delete(name);
    return text ?? "";
  }

  /** The file that the directive names, as an asset. Empty unless that is one file, which was supplied. */
  asset(name: string): string {
    const file = this.pairs.get(name)?.file;
    const asset = file ? this.context.takeAsset(file) : "";
    if (asset) this.claim(name, assetFile(asset, { format: "original" }, "").path);
    return asset;
  }
}
