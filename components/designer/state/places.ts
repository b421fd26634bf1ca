import type { FieldRef, ListName, Owner, SectionName, SpecProblem } from "@/spec";
import type { Entry } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";

const VIEW_OF = {
  files: "files",
  folders: "files",
  product: "product",
  install: "install",
  requirements: "install",
  directives: "install",
  wizard: "wizard",
  standardPages: "wizard",
  pages: "wizard",
  controls: "wizard",
  setupTypes: "components",
  components: "components",
  tasks: "tasks",
  branding: "branding",
  languageChoice: "languages",
  languages: "languages",
  messages: "languages",
  translations: "languages",
  shortcuts: "shortcuts",
  registry: "registry",
  ini: "ini",
  run: "run",
  deletions: "deletions",
  recipes: "recipes",
  variables: "variables",
  configurations: "variables",
  code: "code",
  scriptTexts: "code",
  imported: "code",
} as const satisfies Record<SectionName | ListName, string>;

export type ViewName = (typeof VIEW_OF)[keyof typeof VIEW_OF] | "trial" | "script" | "history" | "builds";

export function viewOf(owner: Owner): ViewName {
  return VIEW_OF["section" in owner ? owner.section : owner.list];
}

export function isSameOwner(a: Owner | undefined, b: Owner): boolean {
  return a !== undefined && ownerKey(a) === ownerKey(b);
}

export function ownerKey(owner: Owner): string {
  return "section" in owner ? owner.section : `${owner.list}-${owner.id}`;
}

export function fieldDomId(field: FieldRef): string {
  return `field-${ownerKey(field)}-${field.name ?? ""}`;
}

/** Where the caret goes in a new entry. */
export function firstFieldOf(list: ListName, entry?: Entry): string | undefined {
  return Object.entries(entryKindOf(list, entry).fields).find(([, field]) => !field.hidden)?.[0];
}

/** The same for a problem from one check to the next. */
export function problemKey({ field, code, message }: SpecProblem): string {
  return [field && fieldDomId(field), code, message].join();
}
