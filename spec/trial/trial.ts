import type { Context } from "../kinds/kind";

/**
 * Something about the machine that only the author can say, such as whether a file exists. Equal keys are one question.
 * `code` marks what the author's own code decides.
 */
export type Question = { key: string; label: string; answer: "yes-no" | "text"; code?: boolean };

/** One imagined run of Setup, as far as it has come. */
export type Trial = {
  /** Holds the spec as configured for the build. */
  context: Context;
  architecture: "x86" | "x64" | "arm64";
  /** Major, minor and build number. */
  windows: readonly [number, number, number];
  /** Empty on a PC without the product. */
  installedVersion: string;
  /** The language's name in the script. */
  language: string;
  /** The engine's messages in that language, once they are loaded. */
  engineMessages?: Readonly<Record<string, string>>;
  scope: "machine" | "user";
  silent: boolean;
  /** Command-line switches by lower-case name, without the slash. A bare one is empty. */
  switches: Readonly<Record<string, string>>;
  /** The install folder, once it is chosen. */
  folder?: string;
  /** The name of the Start menu folder, likewise. */
  group?: string;
  /** The ids of what is chosen. */
  setupType?: string;
  components: ReadonlySet<string>;
  tasks: ReadonlySet<string>;
  /** What was entered into fields, by their lower-case names. */
  entered: Readonly<Record<string, string>>;
  /** Empty for no, or for a value that is absent. */
  ask(question: Question): string;
};
