import { installedMainProgram, payloadIndex } from "../installed-files";
import { literal } from "../text/template";
import { toFileVersion } from "../text/version";
import { sharedValueStatements } from "../variables/shared-statements";
import { keptOrConverted } from "../written/kept-assets";
import { keptAssetsField, SCRIPT_GROUP, spellingsField } from "../written/script-fields";
import { choice, rows, stringField, text, toggle, type ValuesOf } from "./fields";
import { error, type Kind, warning } from "./kind";

export const productFields = {
  name: text({ label: "Name" }),
  version: text({ label: "Version", help: "Any style. It is shown as you write it." }),
  publisher: text({ label: "Publisher", help: "Shown under Installed apps in Windows." }),
  website: text({ label: "Website" }),
  mainProgram: stringField(
    { label: "Main program", help: "What shortcuts start unless you say otherwise." },
    { type: "payload-path", accepts: "program" },
  ),
  architecture: choice({ label: "Architecture" }, [
    { value: "x86", label: "32-bit (x86)", help: "Installs on every Windows PC." },
    { value: "x64", label: "64-bit (x64)", help: "Installs on 64-bit Windows, and on Windows 11 on Arm." },
    { value: "arm64", label: "Arm64", help: "Installs only on Windows on Arm." },
  ]),
  icon: stringField(
    { label: "Icon", help: "For Setup and Installed apps. PNG, JPEG, SVG or ICO.", wide: true },
    { type: "icon" },
  ),
  appId: text({
    label: "App ID",
    help: "How a new version finds the installed one. Never change it after a release.",
    wide: true,
  }),
  asWritten: toggle(
    {
      label: "Write just the settings that I give",
      help: "Setupsmith adds no file properties, compression or other defaults, and its checks of settings only warn.",
      group: SCRIPT_GROUP,
      wide: true,
    },
    false,
  ),
  comments: rows(
    { label: "Comments on settings", group: SCRIPT_GROUP, wide: true },
    {
      comment: {
        label: "Comment",
        fields: { name: text({ label: "Above the directive" }), text: text({ label: "Text" }, { lines: true }) },
      },
    },
    "Add a comment",
  ),
  spellings: { ...spellingsField(), wide: true },
  keptAssets: keptAssetsField(),
};

export type Product = ValuesOf<typeof productFields>;

const MAX_APP_ID = 127;

// `x64compatible` rather than `x64`, which would lock out Windows on Arm.
const ARCHITECTURES = { x86: "", x64: "x64compatible", arm64: "arm64" };

export const product: Kind<Product> = {
  label: "Product",
  fields: productFields,

  *check({ name, version, website, mainProgram, icon, appId, asWritten }, context) {
    if (name.trim() === "") yield error("name", "missing-name", "Give the product a name.");
    if (version.trim() === "") {
      const fix = { title: "Use 1.0.0", values: { version: "1.0.0" } };
      yield error("version", "missing-version", "Give the product a version.", fix);
    } else if (!asWritten && !toFileVersion(version).isFaithful) {
      const shown = toFileVersion(version).text;
      const message = `A file version is four numbers up to 65535, so Setup's own file version will be ${shown}.`;
      yield warning("version", "inexact-file-version", message);
    }
    if (website !== "" && !/^https?:\/\/\S+$/i.test(website)) {
      const bare = /^[^\s:]+\.[^\s:]+$/.test(website);
      const fix = bare ? { title: "Add https://", values: { website: `https://${website}` } } : undefined;
      yield warning("website", "invalid-website", "Windows links only to addresses that start with https://.", fix);
    }
    if (mainProgram !== "" && !payloadIndex(context.payload).hasFile(mainProgram)) {
      yield error("mainProgram", "missing-main-program", `The main program "${mainProgram}" is not among the files.`);
    } else if (mainProgram !== "" && !installedMainProgram(context)) {
      yield error("mainProgram", "main-program-left-out", `No rule under Files installs "${mainProgram}".`);
    }
    if (icon !== "" && !context.assets.includes(icon)) {
      const fix = { title: "Use the standard icon", values: { icon: "" } };
      yield error("icon", "missing-icon", `The icon "${icon}" is not among the project's assets.`, fix);
    }
    if (appId.trim() === "") yield error("appId", "missing-app-id", "The App ID cannot be empty.");
    if (appId.length > MAX_APP_ID || appId.includes("\\")) {
      yield error("appId", "invalid-app-id", `An App ID has at most ${MAX_APP_ID} characters and no backslash.`);
    }
  },

  *emit(item, context) {
    const { name, version, publisher, website, architecture, icon, appId, asWritten } = item;
    // The version resource would copy doubled braces from the directives that it defaults to.
    const unescaped = (value: string, suffix = ""): string => (value.includes("{") ? value + suffix : "");
    const iconFile = icon ? keptOrConverted(item, icon, { format: "icon" }, "icon") : undefined;
    if (iconFile) yield iconFile;
    yield {
      section: "Setup",
      values: {
        AppId: [literal(appId), "appId"],
        AppName: [literal(name), "name"],
        AppVersion: [literal(version), "version"],
        AppPublisher: [literal(publisher), "publisher"],
        AppPublisherURL: [literal(website), "website"],
        ...(!asWritten && {
          VersionInfoVersion: [toFileVersion(version).text, "version"],
          VersionInfoProductTextVersion: [unescaped(version), "version"],
          VersionInfoProductName: [unescaped(name), "name"],
          VersionInfoDescription: [unescaped(name, " Setup"), "name"],
          VersionInfoCompany: [unescaped(publisher), "publisher"],
          UninstallDisplayName: [literal(name), "name"],
          UninstallDisplayIcon: [icon ? "{uninstallexe}" : (installedMainProgram(context) ?? ""), "icon"],
        }),
        ArchitecturesAllowed: [ARCHITECTURES[architecture], "architecture"],
        ArchitecturesInstallIn64BitMode: [ARCHITECTURES[architecture], "architecture"],
        SetupIconFile: [iconFile?.path ?? "", "icon"],
      },
    };
    yield* sharedValueStatements(context);
  },
};
