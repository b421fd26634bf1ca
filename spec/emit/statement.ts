import type { Condition } from "../conditions/condition";
import type { Code } from "../pascal/code";
import type { ScriptFields, StepFields } from "../written/script-fields";

/** Sections of `Name=value` lines. */
export const DIRECTIVE_SECTIONS = ["Setup", "LangOptions", "Messages", "CustomMessages"] as const;

/** In the order in which the script lists them. */
export const SECTION_ORDER = [
  "Setup",
  "Languages",
  "LangOptions",
  "Messages",
  "CustomMessages",
  "Types",
  "Components",
  "Tasks",
  "InstallDelete",
  "Dirs",
  "Files",
  "Icons",
  "INI",
  "Registry",
  "Run",
  "UninstallRun",
  "UninstallDelete",
] as const;

export type ScriptSection = (typeof SECTION_ORDER)[number];

/** A value, and the designer field that it comes from. Empty values are left out of the script. */
export type Sourced<FieldName extends string> = string | readonly [value: string, field: FieldName];

export function textOf(sourced: Sourced<string> = ""): string {
  return typeof sourced === "string" ? sourced : sourced[0];
}

export type EntryStatement<FieldName extends string = string> = {
  section: ScriptSection;
  /** Directives, or the parameters of one entry. */
  values: Record<string, Sourced<FieldName> | undefined>;
  /** Setup acts on the entry only if this holds. */
  when?: Condition | null;
  /** The names that are written even if their values are empty. */
  blank?: readonly string[];
  /** Lines for above it. */
  comment?: string;
  /** It is written even if the script has the same line already. */
  repeats?: boolean;
  /** See `ownLine`. */
  additions?: ScriptFields & Partial<StepFields>;
};

/** Statements for a hook of a unit, or without `into`, whole declarations. */
export type CodeStatement<FieldName extends string = string> = {
  section: "Code";
  into?: string;
  /** Left out unless something else needs the hook's unit. */
  ifNeeded?: boolean;
  /** Left out if the script has the same code there already. */
  once?: boolean;
  code: Code;
  field?: FieldName;
};

/** `background` is `#rrggbb`, and white if it is empty or left out. */
export type BitmapForm = {
  format: "bitmap";
  width: number;
  height: number;
  fit: "contain" | "cover" | "fill";
  background?: string;
};

/** How an asset is converted for the engine. */
export type AssetForm = { format: "icon" | "document" | "original" } | BitmapForm;

/** A file that the script names, at `path` from the script's folder, to be made from an asset. */
export type AssetStatement<FieldName extends string = string> = {
  section: "Asset";
  asset: string;
  path: string;
  form: AssetForm;
  field: FieldName;
};

/** A preprocessor symbol. It has a value, the author's expression, or neither. */
export type DefineStatement = {
  section: "Define";
  name: string;
  value?: string | number;
  expression?: string;
  /** Makes it a macro. */
  parameters?: string;
  comment?: string;
};

/** The author's own lines of script. See the kind `scriptText`. */
export type TextStatement = {
  section: "Text";
  startsIn: ScriptSection | "Code" | "";
  text: string;
  after: readonly string[] | null;
};

/** Kinds emit data, never script text: the printer does all the quoting. */
export type Statement<FieldName extends string = string> =
  EntryStatement<FieldName> | CodeStatement<FieldName> | AssetStatement<FieldName> | DefineStatement | TextStatement;
