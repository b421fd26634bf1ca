/** In the order in which the script lists them. */
export const ENTRY_SECTIONS = ["Tasks", "Dirs", "Files", "Icons", "Registry", "Run"] as const;

/** A value, and the designer field that it comes from. Empty values are left out of the script. */
export type Sourced<FieldName extends string> = string | readonly [value: string, field: FieldName];

/** Kinds emit data, never script text: the printer does all the quoting. */
export type Statement<FieldName extends string = string> = {
  section: "Setup" | (typeof ENTRY_SECTIONS)[number];
  /** Directives for `Setup`; the parameters of one entry for the other sections. */
  values: Record<string, Sourced<FieldName> | undefined>;
};
