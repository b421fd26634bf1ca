import { gateFields, gateOf } from "../conditions/field";
import { attributeFields, attributesParameter } from "../files/attributes";
import { toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { ownLine, scriptFields, stepFields } from "../written/script-fields";
import { choice, template, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";
import { permissions, permissionsParameter } from "./permissions";

export const folderFields = {
  path: template({ label: "Folder" }),
  onUninstall: choice({ label: "When uninstalling" }, [
    { value: "created", label: "Remove it if Setup made it and it is empty" },
    { value: "empty", label: "Remove it if it is empty" },
    { value: "keep", label: "Keep it" },
  ]),
  permissions: permissions({ label: "Permissions", help: "They also hold for what is in it." }, "file"),
  ...gateFields(),
  ...attributeFields("Attributes"),
  ...stepFields(),
  ...scriptFields(),
};

export type Folder = ValuesOf<typeof folderFields>;

const UNINSTALL_FLAGS = { created: "", empty: "uninsalwaysuninstall", keep: "uninsneveruninstall" };

const ORDINARY_GROUPS = ["users", "authusers", "everyone", "guests"];

export const folder: EntryKind<Folder> = {
  label: "Folder",
  fields: folderFields,

  summary: ({ path }) => ({ title: toTyped(path), detail: "Made even if it stays empty" }),

  *check({ path, permissions: granted }, { spec }) {
    const fault = path === "" ? "Say which folder Setup should make." : pathFault(path);
    if (fault) yield error("path", "invalid-path", fault);
    const isOpened = granted.some(({ group, access }) => ORDINARY_GROUPS.includes(group) && access !== "readexec");
    if (/^\{(?!app\}|var:|tmp\})[^}]+\}\\?$/i.test(path) && granted.length > 0) {
      const message = "This would change who may use one of Windows' own folders. Make a folder inside it.";
      yield error("permissions", "opens-shared-folder", message);
    } else if (/^\{app\}\\?$/i.test(path) && isOpened && spec.install.scope !== "user") {
      const message = "Any user could replace your programs, which others then run. Open only a folder for data.";
      yield warning("permissions", "opens-install-folder", message);
    }
  },

  *emit(item) {
    yield ownLine(item, {
      section: "Dirs",
      values: {
        Name: [item.path, "path"],
        Permissions: [permissionsParameter(item.permissions), "permissions"],
        Attribs: attributesParameter(item),
        Flags: [UNINSTALL_FLAGS[item.onUninstall], "onUninstall"],
      },
      when: gateOf(item),
    });
  },
};
