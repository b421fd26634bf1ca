import type { Settings } from "../../engine/directives";
import { versionNumber, WINDOWS_7 } from "../../engine/value-kinds";
import { hasConstants } from "../constants";
import { type Context, placeOf } from "../context";

/** The rules between directives. */
export function checkSettings(context: Context): void {
  checkRequired(context);
  checkWindowsVersions(context);
  checkEarlyConstants(context);
  checkOutput(context);
  const { settings, written, problems } = context;
  if (written.MessagesFile) {
    problems.error(
      "obsolete",
      written.MessagesFile,
      "MessagesFile is no longer a directive. Use the [Languages] section.",
    );
  }
  if (settings.OutputBaseFilename === "setup") {
    const message =
      "Windows loads extra DLLs into any program named setup.exe, which others can abuse. Choose another name.";
    problems.warning("unsafe-output-name", placeOf(context, "OutputBaseFilename"), message);
  }
  if (settings.AlwaysUsePersonalGroup && written.AlwaysUsePersonalGroup) {
    context.userAreas.push({ ...written.AlwaysUsePersonalGroup, text: "AlwaysUsePersonalGroup" });
  }
}

function checkRequired(context: Context): void {
  const { settings, written, problems } = context;
  const missing = (name: keyof Settings, what: string): void =>
    problems.error("missing-directive", placeOf(context, name), `[Setup] needs ${what}.`);
  if (!written.AppName) missing("AppName", "an AppName directive");
  if (!settings.AppVersion && !written.AppVerName) missing("AppVersion", "an AppVersion or AppVerName directive");
  if (settings.CreateAppDir && !settings.DefaultDirName) {
    missing("DefaultDirName", "a DefaultDirName directive, such as {autopf}\\My Program");
  }
  if (settings.Encryption && !settings.Password) missing("Encryption", "a Password directive for the encryption");
}

function checkWindowsVersions(context: Context): void {
  const { settings, problems } = context;
  const [min, below] = [versionNumber(settings.MinVersion), versionNumber(settings.OnlyBelowVersion)];
  if (min < WINDOWS_7 || settings.MinVersion.legacy !== 0) {
    const message = "Setup needs Windows 7 or later, so MinVersion must be at least 6.1.";
    problems.error("invalid-value", placeOf(context, "MinVersion"), message, "6.1sp1");
  } else if (min >> 16 === WINDOWS_7 >> 16 && settings.MinVersion.servicePack === 0) {
    const message = "Windows 7 without Service Pack 1 lacks security features that Setup relies on.";
    problems.warning("old-windows", placeOf(context, "MinVersion"), message, "6.1sp1");
  }
  if (below !== 0 && below <= WINDOWS_7) {
    problems.error("invalid-value", placeOf(context, "OnlyBelowVersion"), "OnlyBelowVersion must be above 6.1.");
  }
}

/** Some features run before Setup can expand constants. */
function checkEarlyConstants(context: Context): void {
  const { settings, problems } = context;
  const needs = (name: keyof Settings, other: keyof Settings, value: string): void => {
    const message = `${name} holds a constant, which needs ${other}=${value}.`;
    const written = context.written[other];
    problems.error("conflicting-directives", written ?? placeOf(context, name), message, written && value);
  };
  if (hasConstants(settings.AppName) && !settings.DisableStartupPrompt) needs("AppName", "DisableStartupPrompt", "yes");
  const idSource = settings.AppId ? "AppId" : "AppName";
  // A GUID in single braces is reported as an unknown constant, with the advice that it needs.
  if (!hasConstants(settings[idSource]) || /^\{[\da-f-]{36}\}/i.test(settings[idSource])) return;
  if (settings.UsePreviousLanguage) needs(idSource, "UsePreviousLanguage", "no");
  if (settings.UsePreviousPrivileges && settings.PrivilegesRequiredOverridesAllowed.includes("dialog")) {
    needs(idSource, "UsePreviousPrivileges", "no");
  }
}

function checkOutput(context: Context): void {
  const { settings, written, problems } = context;
  const signing = settings.SignTool ? "SignTool" : settings.SignedUninstaller ? "SignedUninstaller" : undefined;
  if (signing && !settings.UseSetupLdr) {
    problems.error(
      "conflicting-directives",
      placeOf(context, signing),
      `${signing} cannot be used with UseSetupLdr=no.`,
    );
  }
  if (!settings.Output) return;
  if (signing && !context.canSign) {
    const message = `${signing} asks for a signature, but this build has no key or signing command. Give it one, or remove this line.`;
    problems.error("cannot-sign", placeOf(context, signing), message);
  }
  // The official compiler accepts this where the command line names the folder.
  if (written.OutputDir?.text === "") {
    problems.warning(
      "empty-output-folder",
      written.OutputDir,
      'OutputDir is empty, so the default is the folder "Output".',
    );
  }
  for (const name of ["OutputBaseFilename", "OutputManifestFile"] as const) {
    if (written[name]?.text === "") problems.error("invalid-value", placeOf(context, name), `${name} cannot be empty.`);
  }
}

/** To be called once all sections are read. */
export function checkUserAreas({ settings, userAreas, problems }: Context): void {
  const isElevated = settings.PrivilegesRequired === "admin" || settings.PrivilegesRequired === "poweruser";
  if (!userAreas[0] || !isElevated || !settings.UsedUserAreasWarning) return;
  const names = [...new Set(userAreas.map(({ text }) => text))].join(", ");
  const message = `Setup runs as an administrator, so these may be another account's and not the user's: ${names}.`;
  problems.warning("per-user-area", userAreas[0], message);
}
