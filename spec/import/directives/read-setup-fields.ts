import { DOCUMENT_PAGES, DOCUMENT_PARAMETERS } from "../../languages/language-entry";
import type { SetupDraft } from "./setup-draft";

const ARCHITECTURES = new Map([
  ["x64compatible", "x64"],
  ["x64os", "x64"],
  ["x64", "x64"],
  ["arm64", "arm64"],
]);

const YES_NO = ["yes", "no"] as const;

/** The field sets both directives. A script that installs on other PCs too, in 32-bit mode, keeps its own. */
function readArchitecture(draft: SetupDraft): string {
  const names = ["ArchitecturesAllowed", "ArchitecturesInstallIn64BitMode"];
  const [allowed, mode] = names.map((name) => ARCHITECTURES.get(draft.peek(name)));
  if (!allowed || allowed !== mode) return "x86";
  for (const name of names) draft.claim(name);
  return allowed;
}

function readProduct(draft: SetupDraft): void {
  const icon = draft.asset("SetupIconFile");
  draft.set("product", {
    asWritten: true,
    appId: draft.plain("AppId"),
    name: draft.plain("AppName"),
    version: draft.plain("AppVersion"),
    publisher: draft.plain("AppPublisher"),
    website: draft.plain("AppPublisherURL"),
    architecture: readArchitecture(draft),
    icon,
    keptAssets: icon,
  });
}

function readScope(draft: SetupDraft): string {
  if (draft.keyword("PrivilegesRequired", ["admin", "lowest"]) === "lowest") return "user";
  const overrides = "PrivilegesRequiredOverridesAllowed";
  if (!/\bdialog\b/.test(draft.peek(overrides))) return "machine";
  draft.claim(overrides);
  return "ask";
}

function readInstall(draft: SetupDraft): void {
  const refreshes = draft.keyword("ChangesAssociations", YES_NO);
  draft.set("install", {
    scope: readScope(draft),
    folder: draft.template("DefaultDirName"),
    fileName: draft.plain("OutputBaseFilename"),
    uninstaller: draft.keyword("Uninstallable", YES_NO) !== "no",
    refresh: refreshes ? { yes: "custom", no: "never" }[refreshes] : "auto",
  });
}

function readWizard(draft: SetupDraft): void {
  draft.set("wizard", { style: draft.keyword("WizardStyle", ["modern", "classic"]) ?? "classic" });
  const [sideImage, headerImage] = [draft.asset("WizardImageFile"), draft.asset("WizardSmallImageFile")];
  draft.set("branding", { sideImage, headerImage, keptAssets: [sideImage, headerImage].filter(Boolean).join("\n") });

  for (const [page, name] of [
    ["welcome", "DisableWelcomePage"],
    ["ready", "DisableReadyPage"],
    ["finished", "DisableFinishedPage"],
  ] as const) {
    const isOff = draft.keyword(name, YES_NO);
    if (isOff) draft.setPage(page, { shown: isOff === "no" });
  }
  for (const [page, name] of [
    ["folder", "DisableDirPage"],
    ["startMenu", "DisableProgramGroupPage"],
  ] as const) {
    const isOff = draft.keyword(name, [...YES_NO, "auto"]);
    draft.setPage(page, { shown: isOff !== "yes", onUpgrade: isOff === "no" });
  }
  draft.setPage("startMenu", { group: draft.template("DefaultGroupName") });
  for (const page of DOCUMENT_PAGES) {
    const document = draft.asset(DOCUMENT_PARAMETERS[page]);
    if (document) draft.setPage(page, { shown: true, document, keptAssets: document });
  }
}

/** Fills every field that means the same as a directive. An absent directive gives the engine's default. */
export function readSetupFields(draft: SetupDraft): void {
  readProduct(draft);
  readInstall(draft);
  readWizard(draft);
  draft.set("languageChoice", {
    ask: draft.keyword("ShowLanguageDialog", [...YES_NO, "auto"]) ?? "yes",
    detect: draft.keyword("LanguageDetectionMethod", ["uilanguage", "locale", "none"]) ?? "uilanguage",
    remember: draft.keyword("UsePreviousLanguage", YES_NO) !== "no",
  });
}
