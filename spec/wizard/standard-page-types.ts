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

export type StandardPageType = {
  label: string;
  /** The engine's constant for the page. */
  constant: string;
  /** The engine's message that heads it, or that names it in the list of steps. */
  message?: string;
  shownAtFirst: boolean;
  canSwitch: boolean;
  /** The directive that names its document. */
  documentDirective?: string;
  /** Has the tall picture in place of a header. */
  outer?: boolean;
  /** Controls placed from this line down leave the page's own content usable. */
  freeFrom: number;
  /** Members of `WizardForm` that make room for controls: one shrinks, and those below it move up. */
  shrinks?: string;
  rises?: readonly string[];
};

const ON = { shownAtFirst: true, canSwitch: true };
const OFF = { shownAtFirst: false, canSwitch: true };

export const STANDARD_PAGE_TYPES: Record<StandardPageName, StandardPageType> = {
  welcome: { ...OFF, label: "Welcome", constant: "wpWelcome", outer: true, freeFrom: 184, shrinks: "WelcomeLabel2" },
  license: {
    ...OFF,
    label: "Licence",
    constant: "wpLicense",
    message: "WizardLicense",
    documentDirective: "LicenseFile",
    freeFrom: 136,
    shrinks: "LicenseMemo",
    rises: ["LicenseAcceptedRadio", "LicenseNotAcceptedRadio"],
  },
  infoBefore: {
    ...OFF,
    label: "Read before",
    constant: "wpInfoBefore",
    message: "WizardInfoBefore",
    documentDirective: "InfoBeforeFile",
    freeFrom: 80,
    shrinks: "InfoBeforeMemo",
  },
  folder: { ...ON, label: "Install folder", constant: "wpSelectDir", message: "WizardSelectDir", freeFrom: 96 },
  components: {
    ...ON,
    label: "Components",
    constant: "wpSelectComponents",
    message: "WizardSelectComponents",
    freeFrom: 144,
    shrinks: "ComponentsList",
    rises: ["ComponentsDiskSpaceLabel"],
  },
  startMenu: {
    ...OFF,
    label: "Start menu folder",
    constant: "wpSelectProgramGroup",
    message: "WizardSelectProgramGroup",
    freeFrom: 96,
  },
  tasks: {
    ...ON,
    label: "Tasks",
    constant: "wpSelectTasks",
    message: "WizardSelectTasks",
    freeFrom: 88,
    shrinks: "TasksList",
  },
  ready: { ...ON, label: "Ready", constant: "wpReady", message: "WizardReady", freeFrom: 80, shrinks: "ReadyMemo" },
  installing: {
    ...ON,
    canSwitch: false,
    label: "Installing",
    constant: "wpInstalling",
    message: "WizardInstalling",
    freeFrom: 72,
  },
  infoAfter: {
    ...OFF,
    label: "Read after",
    constant: "wpInfoAfter",
    message: "WizardInfoAfter",
    documentDirective: "InfoAfterFile",
    freeFrom: 80,
    shrinks: "InfoAfterMemo",
  },
  finished: { ...ON, label: "Finished", constant: "wpFinished", outer: true, freeFrom: 208, shrinks: "RunList" },
};

export function isStandardPage(id: string): id is StandardPageName {
  return Object.hasOwn(STANDARD_PAGE_TYPES, id);
}
