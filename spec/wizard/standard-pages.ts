/** The engine's own pages, in the order in which it shows them. */
export const STANDARD_PAGES = [
  "welcome",
  "license",
  "infoBefore",
  "folder",
  "components",
  "startMenu",
  "tasks",
  "ready",
  "installing",
  "infoAfter",
  "finished",
] as const;

export type StandardPageName = (typeof STANDARD_PAGES)[number];
