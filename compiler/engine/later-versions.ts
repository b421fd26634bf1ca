// What Inno Setup gained after the version of our engine, so that a script which uses it is told so.

/** Lower-case names, each with the version that brought it. */
export type Additions = ReadonlyMap<string, string>;

function additions(byVersion: Record<string, string>): Additions {
  const pairs = Object.entries(byVersion).flatMap(([version, names]) =>
    names.split(/\s+/).map((name) => [name.toLowerCase(), version] as const),
  );
  return new Map(pairs);
}

export const LATER_SECTIONS = additions({ "6.5.0": "ISSigKeys" });

export const LATER_DIRECTIVES = additions({
  "6.4.2": "CloseApplicationsFilterExcludes",
  "6.5.0": "ArchiveExtraction DisablePrecompiledFileVerifications",
  "6.6.0": `WizardImageBackColorDynamicDark WizardImageFileDynamicDark WizardKeepAspectRatio WizardStyleFile
    WizardSmallImageBackColorDynamicDark WizardSmallImageFileDynamicDark WizardStyleFileDynamicDark`,
  "6.6.1": "WizardImageOpacity",
  "6.7.0": `RedirectionGuard WizardBackColor WizardBackColorDynamicDark WizardBackImageFile WizardBackImageOpacity
    WizardBackImageFileDynamicDark`,
  "7.0": "SetupArchitecture",
});

export const LATER_LANGUAGE_DIRECTIVES = additions({ "6.6.0": "DialogFontBaseScaleHeight DialogFontBaseScaleWidth" });

/** As `Section.Name`. */
export const LATER_PARAMETERS = additions({
  "6.5.0": `Files.DownloadISSigSource Files.DownloadPassword Files.DownloadUserName Files.ExtractArchivePassword
    Files.Hash Files.ISSigAllowedKeys`,
  "7.0": "Run.OnLog UninstallRun.OnLog",
});

/** As `Section.flag`. */
export const LATER_FLAGS = additions({
  "6.5.0": "Files.download Files.extractarchive Files.issigverify",
  "6.6.1": "Files.notimestamp",
});

export const LATER_LANGUAGE_FILES = additions({
  "6.7.1": "Thai.isl",
  "7.0": "ChineseSimplified.isl ChineseTraditional.isl Lithuanian.isl",
});

/** The preprocessor's own variables and functions. */
export const LATER_MACROS = additions({
  "6.5.0": "__DIR__",
  "6.7.0": "Is64BitPEImage",
  "6.7.1": "EmitLanguagesSection SysPath",
  "7.1": "Format",
});

export const PNG_IMAGES_VERSION = "6.5.2";
export const EXTERNAL_EXCLUDES_VERSION = "6.5.0";

/** Patterns of `Name=value`, for values that this engine refuses. The newest come first. */
export const LATER_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^WizardStyle=.*\bstellar\b/i, "7.0"],
  [/^WizardStyle=.*\b(hidebevels|excludelightcontrols)\b/i, "6.7.0"],
  [/^UseSetupLdr=x(64|86)$/i, "6.7.0"],
  [/^UsePrevious(AppDir|Group|SetupType|Tasks|UserInfo)=(not .|\w+\(|\w+ (and|or) |[a-z_]\w{6})/i, "6.7.0"],
  [
    /^WizardStyle=.*\b(light|dark|dynamic|polar|slate|windows11|zircon|includetitlebar|excludelightbuttons)\b/i,
    "6.6.0",
  ],
  [/^DiskSliceSize=\d{10,}$/i, "6.5.2"],
  [/^Encryption=full$/i, "6.5.0"],
  [/^(ExternalSize|ExtraDiskSpaceRequired|UninstallDisplaySize|DiskSliceSize)=\d+(_\d+)+$/i, "6.5.0"],
];
