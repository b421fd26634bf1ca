import { closest } from "fastest-levenshtein";
import { type Directive, LANGUAGE_DIRECTIVES, SETUP_DIRECTIVES } from "@/compiler/engine/directives";
import { findName } from "@/compiler/sections/syntax/pairs";
import { commentField } from "../written/script-fields";
import { sameName } from "../written/settings";
import { text, toggle, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const directiveFields = {
  /** One of [LangOptions] may have a language before it, as in `de.DialogFontSize`. */
  name: text({ label: "Directive" }),
  value: text({ label: "Value", help: "In the script's notation: {app} is a constant, and {{ a brace." }),
  leftOut: toggle({ label: "Leave it out", help: "The script does not set it, so Setup's own default holds." }, false),
  comment: commentField(),
};

export type DirectiveEntry = ValuesOf<typeof directiveFields>;

export const DIRECTIVES: Record<string, Directive<unknown>> = { ...SETUP_DIRECTIVES, ...LANGUAGE_DIRECTIVES };

function withoutLanguage(name: string): string {
  return name.trim().replace(/^\w+\./, "");
}

function isLanguageOption(name: string): boolean {
  return findName(LANGUAGE_DIRECTIVES, withoutLanguage(name)) !== undefined;
}

/** The compiler's spelling of a directive's name, without its language. */
export function directiveName(name: string): string | undefined {
  return findName(DIRECTIVES, isLanguageOption(name) ? withoutLanguage(name) : name.trim());
}

/** A line of [Setup] or [LangOptions]. It replaces what the designer would write for that directive. */
export const directive: EntryKind<DirectiveEntry> = {
  label: "Setting",
  fields: directiveFields,
  unused: ({ leftOut }) => (leftOut ? ["value", "comment"] : []),
  summary: ({ name, value, leftOut }) => ({ title: name || "Unnamed setting", detail: leftOut ? "Left out" : value }),

  *check({ id, name, value, leftOut }, { spec }) {
    const known = directiveName(name);
    if (!known) {
      const meant = closest(name, Object.keys(DIRECTIVES));
      const fix = { title: `Use ${meant}`, values: { name: meant } };
      return yield error("name", "unknown-directive", `Setup has no directive "${name}".`, fix);
    }
    const mayRepeat = known === "SignTool" || isLanguageOption(name);
    if (!mayRepeat && spec.directives.find((other) => sameName(other.name, name))?.id !== id) {
      const fix = { title: "Remove this one", edits: [{ type: "remove", list: "directives", id } as const] };
      yield error("name", "duplicate-directive", `${known} is set twice.`, fix);
    }
    const { kind, obsolete } = DIRECTIVES[known] ?? {};
    if (obsolete && !leftOut) {
      const fix = { title: "Remove it", edits: [{ type: "remove", list: "directives", id } as const] };
      yield warning("name", "dropped-feature", `${known} is left over from an earlier version of Inno Setup.`, fix);
    }
    if (!leftOut && kind && kind.parse(value) === undefined) {
      yield error("value", "invalid-value", `For ${known}, use ${kind.expected}.`);
    }
  },

  *emit({ name, value, leftOut, comment }) {
    if (leftOut || !directiveName(name)) return;
    const [section, key] = [isLanguageOption(name) ? ("LangOptions" as const) : ("Setup" as const), name.trim()];
    yield { section, values: { [key]: [value, "value"] }, blank: [key], comment, repeats: true };
  },
};
