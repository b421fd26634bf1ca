import { HEADER_OPTIONS, type Header } from "../../engine/header";
import type { SetupModel, VersionInfo } from "../../model";
import { hasConstants, unescapeBraces } from "../constants";
import { type Context, placeOf } from "../context";
import { chooseCompression } from "./compression";
import { readDocument } from "./embedded-files";

export function buildHeader(context: Context, bytecode: Uint8Array): SetupModel["header"] {
  const { settings } = context;
  const switches: Record<Header["options"][number], boolean> = {
    ...settings,
    hasPassword: settings.Password !== "",
    closeApplications: settings.CloseApplications !== "no",
    forceCloseApplications: settings.CloseApplications === "force",
    appNameHasConstants: hasConstants(settings.AppName),
  };
  return {
    ...settings,
    ArchitecturesAllowed: settings.ArchitecturesAllowed.toLowerCase(),
    ArchitecturesInstallIn64BitMode: settings.ArchitecturesInstallIn64BitMode.toLowerCase(),
    baseFilename: "",
    license: readDocument(context, context.written.LicenseFile),
    infoBefore: readDocument(context, context.written.InfoBeforeFile),
    infoAfter: readDocument(context, context.written.InfoAfterFile),
    bytecode,
    minVersion: settings.MinVersion,
    onlyBelowVersion: settings.OnlyBelowVersion,
    passwordTest: 0,
    salt: new Uint8Array(16),
    nonce: new Uint8Array(24),
    compression: chooseCompression(context),
    options: HEADER_OPTIONS.members.filter((name) => switches[name]),
  };
}

export function buildVersionInfo(context: Context): VersionInfo {
  const { settings, written } = context;
  const { VersionInfoVersion: fileVersion, VersionInfoProductVersion: productVersion } = settings;

  /** The directive's own value, or else that of the App directive, which must then be free of constants. */
  function inherit(
    own: keyof typeof written,
    from: "AppName" | "AppPublisher" | "AppCopyright" | "AppVersion",
    suffix = "",
  ): string | undefined {
    if (written[own]) return written[own].text;
    if (!hasConstants(settings[from])) return settings[from] ? unescapeBraces(settings[from]) + suffix : undefined;
    const message = `${from} holds a constant, so it cannot stand in the installer's file properties. Set ${own}.`;
    context.problems.warning("version-info-incomplete", placeOf(context, from), message);
    return undefined;
  }

  const textVersion = written.VersionInfoTextVersion?.text ?? fileVersion.text;
  return {
    fileVersion,
    productVersion: productVersion.text ? productVersion : fileVersion,
    strings: {
      CompanyName: inherit("VersionInfoCompany", "AppPublisher") ?? "",
      FileDescription: inherit("VersionInfoDescription", "AppName", " Setup") ?? "",
      FileVersion: textVersion,
      LegalCopyright: inherit("VersionInfoCopyright", "AppCopyright") ?? "",
      OriginalFileName: settings.VersionInfoOriginalFileName,
      ProductName: inherit("VersionInfoProductName", "AppName") ?? "",
      ProductVersion: productVersion.text
        ? (written.VersionInfoProductTextVersion?.text ?? productVersion.text)
        : (inherit("VersionInfoProductTextVersion", "AppVersion") ?? textVersion),
    },
  };
}
