import { hasWildcard } from "@/compiler/host/wildcards";
import { maskConstants } from "@/compiler/sections/constants";
import type { Values } from "../../kinds/fields";
import { PROJECT_LAYOUT } from "../../payload";
import { backslashed, joinPath } from "../../text/windows-path";
import { membersOf } from "../../written/entry-tables";
import type { Reader, WrittenLine } from "./written-line";

/** A path's folder and last name. A backslash inside a constant parts nothing. */
export function splitTemplate(path: string): [folder: string, name: string] {
  const at = maskConstants(path).lastIndexOf("\\");
  return [path.slice(0, Math.max(at, 0)), path.slice(at + 1)];
}

export function readPermissions(line: WrittenLine): Values[] {
  return membersOf(line.fixed("Permissions").toLowerCase()).map((pair, index) => {
    const [group = "", access = ""] = pair.split("-");
    return { id: `grant-${index + 1}`, type: "grant", group, access };
  });
}

function readAccess(line: WrittenLine): Values {
  const set = membersOf(line.fixed("Attribs").toLowerCase());
  return {
    permissions: readPermissions(line),
    readOnly: set.includes("readonly"),
    hidden: set.includes("hidden"),
    system: set.includes("system"),
  };
}

export const readFolder: Reader = (line) => ({
  list: "folders",
  values: {
    path: line.text("Name"),
    onUninstall: line.choice({ uninsneveruninstall: "keep", uninsalwaysuninstall: "empty" }, "created"),
    ...readAccess(line),
  },
});

function readExternal(line: WrittenLine): Values {
  const [besideFolder, besidePath] = splitTemplate(line.text("Source"));
  const ifMissing = line.has("skipifsourcedoesntexist") ? "skip" : "report";
  return { origin: "beside", besideFolder, besidePath, ifMissing, subfolders: line.has("recursesubdirs") };
}

function readPacked(line: WrittenLine): Values {
  const source = line.text("Source");
  // With recursesubdirs, a plain name too is looked for in every subfolder.
  if (!hasWildcard(line.filled("Source")) && !line.has("recursesubdirs")) return { source };
  const slash = source.lastIndexOf("/");
  return {
    source: source.slice(0, Math.max(slash, 0)),
    pattern: source.slice(slash + 1),
    depth: line.choice({ createallsubdirs: "all", recursesubdirs: "filled" }, "none"),
    excludes: line.text("Excludes"),
  };
}

export const readFile: Reader = (line) => {
  const isExternal = line.has("external");
  if (!isExternal && line.filled("Source").includes(":")) return undefined;
  const always = line.has("confirmoverwrite") ? "ask" : "always";
  const isOne = !hasWildcard(line.filled("Source")) && (isExternal || !line.has("recursesubdirs"));
  return {
    list: "files",
    values: {
      ...(isExternal ? readExternal(line) : readPacked(line)),
      destination: line.text("DestDir") || "{tmp}",
      newName: isOne ? line.plain("DestName") : "",
      fontName: line.text("FontInstall"),
      overwrite: line.choice(
        { onlyifdoesntexist: "never", ignoreversion: always, comparetimestamp: "newer" },
        "version",
      ),
      keep: line.has("uninsneveruninstall"),
      replaceAtRestart: line.has("restartreplace"),
      temporary: line.has("deleteafterinstall"),
      onDemand: line.has("dontcopy"),
      shared: line.has("sharedfile"),
      register: line.choice({ regserver: "server", regtypelib: "typeLibrary" }, "no"),
      ...readAccess(line),
    },
    paths: isExternal ? undefined : { Source: joinPath(PROJECT_LAYOUT.payload, backslashed(line.filled("Source"))) },
  };
};

const DELETED: Record<string, string> = { files: "files", filesandordirs: "all", dirifempty: "emptyFolder" };

export const readDeletion: Reader = (line) => ({
  list: "deletions",
  values: {
    path: line.text("Name"),
    what: DELETED[line.filled("Type").trim().toLowerCase()],
    moment: line.table.name === "InstallDelete" ? "install" : "uninstall",
  },
});
