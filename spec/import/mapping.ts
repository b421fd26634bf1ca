// Between the importer, which knows a script's structure, and the mapping of single lines to designer items.
import type { ScriptSection } from "../emit/statement";
import type { ListName, SectionName } from "../kinds";
import type { Values } from "../kinds/fields";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";

/** A parameter of an entry, or a `Name=value` line. */
export type Parameter = {
  /** As the script spells it. */
  name: string;
  /**
   * Without its quotes, in the engine's notation, with `{var:Name}` for what the preprocessor fills in. The Source of a
   * file that is packed is a payload path, such as `bin/*.dll`, also if no such file was supplied. Other file names
   * stay as they are written, and still work: an imported project keeps the script's SourceDir.
   */
  value: string;
  /** The same with the variables filled in. */
  filled: string;
  /** For LicenseFile, SetupIconFile and the like: the payload path, if the value names one file that was supplied. */
  file?: string;
  /** The comment lines above a `Name=value` line, without their semicolons. */
  comment?: string;
};

export type MappingContext = {
  /**
   * What is imported so far. Sections come in the order of `SECTION_ORDER`. A component, task, type or language that
   * stays script text is not in it, though lines may name it.
   */
  spec: Spec;
  /** Sources that were not supplied have a stand-in here. */
  payload: PayloadListing;
  /** An id for a new entry. The same script always gives the same ids. */
  newId(list: ListName): string;
  /** Takes a payload file as an asset too, and gives the asset's name. */
  takeAsset(file: string): string;
};

/** Fields that `entry` leaves out take their initial values. The importer adds `id`, unless it is there. */
export type MappedEntry = { list: ListName; entry: Values };

export type MappedDirectives = { sections: { [Section in SectionName]?: Values }; entries: MappedEntry[] };

/** Gives nothing for a line that must stay script text. The importer sets the entry's `comment` field, if it has one. */
export type ImportEntry = (
  section: ScriptSection,
  parameters: readonly Parameter[],
  context: MappingContext,
) => MappedEntry | undefined;

/**
 * Called once for each of [Setup], [LangOptions], [Messages] and [CustomMessages], with the lines that do not stay
 * script text. That may be any part of them, or none, even of those that a script must have: the project must then
 * emit just these, and draw no error for the others.
 */
export type ImportDirectives = (
  section: ScriptSection,
  pairs: readonly Parameter[],
  context: MappingContext,
) => MappedDirectives;
