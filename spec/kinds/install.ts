import { factStatements } from "../conditions/facts";
import { condition } from "../conditions/field";
import { conditionalDirective, whenClassesChange } from "../conditions/shell-settings";
import { findConstant } from "../text/constants";
import { toFileName } from "../text/file-name";
import { literal, parseTemplate, toTyped } from "../text/template";
import { joinPath, pathFault } from "../text/windows-path";
import { defaultFolder } from "../variables/finders";
import { windowsNameFault } from "../windows-names";
import { unlessDefault } from "../written/settings";
import { choice, template, text, toggle, type ValuesOf } from "./fields";
import { error, type Kind, warning } from "./kind";

export const installFields = {
  scope: choice(
    { label: "Install for" },
    [
      { value: "machine", label: "Everyone on the PC", help: "Goes into Program Files. Needs administrator rights." },
      { value: "user", label: "The current user", help: "Goes into the user's profile. No administrator needed." },
      { value: "ask", label: "Let people choose", help: "Setup asks first. Scripts pass /ALLUSERS or /CURRENTUSER." },
    ],
    "cards",
  ),
  folder: template({ label: "Install folder", help: "An upgrade keeps the folder of the installed version." }),
  fileName: text({ label: "Installer file name", help: "Without .exe." }),
  compression: choice({ label: "Compression" }, [
    { value: "balanced", label: "Balanced", help: "Small, and quick to build again after a change." },
    { value: "fast", label: "Fast", help: "For test builds. Several times as quick, and somewhat larger." },
    { value: "smallest", label: "Smallest", help: "For releases. Slower to build, and a few percent smaller." },
  ]),
  signing: choice({ label: "Sign the installer", help: "Owners add a key on the workspace's page, under Signing." }, [
    { value: "auto", label: "When the workspace has a key" },
    { value: "always", label: "Always", help: "Without a key, the build fails." },
    { value: "never", label: "Never" },
  ]),
  uninstaller: toggle({ label: "Make an uninstaller", group: "Uninstaller and file types" }, true),
  listedIf: condition({
    label: "List under Installed apps only if",
    help: "Upgrades find the product by this entry.",
    group: "Uninstaller and file types",
  }),
  refresh: choice({ label: "Refresh file types in Explorer", group: "Uninstaller and file types" }, [
    { value: "auto", label: "When Setup registers any", help: "That is, when it writes under Software\\Classes." },
    { value: "custom", label: "Under a condition of yours" },
    { value: "never", label: "Never" },
  ]),
  refreshIf: condition({ label: "Refresh them only if", group: "Uninstaller and file types" }),
};

export type Install = ValuesOf<typeof installFields>;

const ENGINE_FILE_NAME = "mysetup";

const COMPRESSION = { fast: "lzma2/fast", balanced: "lzma2/max", smallest: "lzma2/ultra" };

const ADMIN_ONLY_FOLDERS = /^\{(win|sys)\}|^([a-z]:|\{sd\})\\(program files|windows\b)/i;
const PER_USER_FOLDERS = /^\{(localappdata|userappdata)\}/;

export const install: Kind<Install> = {
  label: "Installation",
  fields: installFields,

  fallbacks(_item, { spec }) {
    const { product } = spec;
    const stem = toFileName(`${product.name} ${product.version}`).replaceAll(" ", "-");
    return {
      folder: defaultFolder(spec),
      fileName: product.asWritten ? ENGINE_FILE_NAME : `${stem}-setup`,
    };
  },

  unused: ({ uninstaller, refresh }) => [
    ...(uninstaller ? [] : ["listedIf" as const]),
    ...(refresh === "custom" ? [] : ["refreshIf" as const]),
  ],

  *check({ scope, folder, fileName }, { spec }) {
    const useDefault = { title: "Use the usual folder", values: { folder: "" } };
    const fault = pathFault(folder);
    const [first, ...rest] = parseTemplate(folder.replace(/\\$/, ""));
    if (/^\{(app|uninstallexe)\}/.test(folder)) {
      yield error("folder", "circular-folder", "The install folder cannot be defined by itself.", useDefault);
    } else if (fault) {
      yield error("folder", "invalid-path", fault, useDefault);
    } else if (
      rest.length === 0 &&
      first &&
      ("text" in first ? first.text.length <= 2 : findConstant(first.constant)?.isFolder)
    ) {
      const own = joinPath(folder, literal(toFileName(spec.product.name)));
      const message = `Other programs share ${toTyped(folder)}. Give yours a folder of its own.`;
      yield error("folder", "shared-folder", message, { title: `Use ${toTyped(own)}`, values: { folder: own } });
    } else if (scope !== "machine" && ADMIN_ONLY_FOLDERS.test(folder)) {
      const message = "An install for the current user has no right to write to this folder.";
      yield error("folder", "folder-needs-admin", message, useDefault);
    } else if (scope === "machine" && PER_USER_FOLDERS.test(folder)) {
      const message = "This folder belongs to the administrator who approves the install, and others cannot open it.";
      yield warning("folder", "per-user-folder", message, useDefault);
    }

    const nameFault = windowsNameFault(`${fileName}.exe`);
    if (nameFault) yield error("fileName", "invalid-file-name", `Windows cannot hold this file name: ${nameFault}.`);
    if (/\.exe$/i.test(fileName)) {
      const fix = { title: "Remove .exe", values: { fileName: fileName.slice(0, -4) } };
      yield warning("fileName", "doubled-extension", `The installer would be named ${fileName}.exe.`, fix);
    }
  },

  *emit({ scope, folder, fileName, compression, uninstaller, listedIf, refresh, refreshIf }, context) {
    const { spec } = context;
    const { asWritten } = spec.product;
    yield {
      section: "Setup",
      values: {
        PrivilegesRequired: [unlessDefault(scope === "user" ? "lowest" : "admin", "admin", spec), "scope"],
        PrivilegesRequiredOverridesAllowed: [scope === "ask" ? "dialog" : "", "scope"],
        DefaultDirName: [asWritten ? spec.install.folder : folder, "folder"],
        OutputBaseFilename: [unlessDefault(fileName, ENGINE_FILE_NAME, spec), "fileName"],
        Uninstallable: [uninstaller ? "" : "no", "uninstaller"],
        ...((!asWritten || compression !== "balanced") && {
          Compression: [COMPRESSION[compression], "compression"],
          SolidCompression: "yes",
        }),
      },
    };
    if (uninstaller) yield* conditionalDirective("CreateUninstallRegKey", listedIf ?? true, "listedIf", context);
    if (refresh !== "never") {
      const when = refresh === "auto" ? whenClassesChange(context) : (refreshIf ?? true);
      yield* conditionalDirective("ChangesAssociations", when, refresh === "auto" ? "refresh" : "refreshIf", context);
    }
    yield* factStatements(context);
  },
};
