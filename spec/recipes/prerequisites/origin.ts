import type { Statement } from "../../emit/statement";
import { bundledPath } from "../../files/bundled";
import { filePlan, reaches } from "../../files/file-plan";
import { upFrom } from "../../files/payload-tree";
import { choice, type Field, stringField, template, toggle, type ValuesOf } from "../../kinds/fields";
import { type Context, error, type Finding, warning } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { PROJECT_LAYOUT } from "../../payload";
import { literal } from "../../text/template";
import { backslashed, joinPath, pathFault } from "../../text/windows-path";
import type { RecipeItem } from "../define-recipe";
import { indented } from "../phase";
import { checkDownload, DOWNLOAD_FIELDS, downloadedPath, temporaryFolder } from "./download-fields";

const ORIGINS = {
  download: { value: "download", label: "A download", help: "Setup stays small, and needs a connection." },
  bundled: { value: "bundled", label: "One of your files", help: "It is packed into Setup, but not installed." },
  path: { value: "path", label: "A place on the PC", help: "Such as beside Setup." },
} as const;

type Origin = keyof typeof ORIGINS;

export function originField(label: string, first: Origin, ...others: Origin[]): Field<Origin> {
  return choice<Origin>({ label }, [ORIGINS[first], ...others.map((name) => ORIGINS[name])]);
}

/** Where a recipe gets the one file that it works with. */
export const ORIGIN_FIELDS = {
  origin: originField("Comes from", "download", "bundled", "path"),
  bundledFile: stringField({ label: "File" }, { type: "payload-path", accepts: "any" }),
  withFolder: toggle({ label: "Pack its whole folder", help: "For a program that needs the files beside it." }, false),
  path: template({ label: "Path", help: "{src} is the folder that Setup is in." }, "installed-files"),
  ...DOWNLOAD_FIELDS,
};

export type Sourced = RecipeItem<typeof ORIGIN_FIELDS>;

type Name = keyof typeof ORIGIN_FIELDS;
type Findings = Generator<Finding<ValuesOf<typeof ORIGIN_FIELDS>>>;

const FIELDS_OF: Record<Origin, Name[]> = {
  download: Object.keys(DOWNLOAD_FIELDS) as Name[],
  bundled: ["bundledFile", "withFolder"],
  path: ["path"],
};

export function unusedByOrigin({ origin }: Sourced): Name[] {
  return Object.entries(FIELDS_OF).flatMap(([name, fields]) => (name === origin ? [] : fields));
}

/** The field that names the file. */
export function namingField({ origin }: Sourced): "fileName" | "bundledFile" | "path" {
  return ({ download: "fileName", bundled: "bundledFile", path: "path" } as const)[origin];
}

/** As a template. */
export function fileNameOf(item: Sourced): string {
  const name = item[namingField(item)].replace(/.*[\\/]/, "");
  return item.origin === "path" ? name : literal(name);
}

/** In lower case. Empty if there is none, or if only Setup will know it. */
export function extensionOf(item: Sourced): string {
  return /\.(\w+)$/.exec(fileNameOf(item))?.[1]?.toLowerCase() ?? "";
}

export function originInWords(item: Sourced): string {
  return { download: item.address, bundled: literal(item.bundledFile), path: item.path }[item.origin];
}

function* checkBundled(item: Sourced, context: Context): Findings {
  const plan = filePlan(context);
  const file = plan.tree.find(item.bundledFile);
  if (item.bundledFile === "") yield error("bundledFile", "missing-source", "Choose the file.");
  else if (!file || file.children) {
    yield error("bundledFile", "missing-source", `"${item.bundledFile}" is not among the files.`);
  } else if (bundledPath(item) === "") {
    const fix = { title: "Pack just the file", values: { withFolder: false } };
    yield error("withFolder", "bundles-everything", "Move it and its files into a folder of their own.", fix);
  } else if (
    upFrom(file)
      .flatMap(plan.sharesAt)
      .some((share) => reaches(share, file))
  ) {
    const message = `A rule under Files names "${item.bundledFile}" or its folder, so Setup also installs it.`;
    yield warning("bundledFile", "bundled-and-installed", message);
  }
}

export function* checkOrigin(item: Sourced, context: Context): Findings {
  if (item.origin === "download") yield* checkDownload(item, context);
  if (item.origin === "bundled") yield* checkBundled(item, context);
  if (item.origin !== "path") return;
  const fault = item.path === "" ? "Give the path." : pathFault(item.path);
  if (fault) yield error("path", "invalid-path", fault);
}

/** A path in the install folder has no file yet before Setup copies any. */
export function* checkIsThereEarly({ origin, path }: Sourced): Findings {
  if (origin !== "path" || !/^\{app\}/i.test(path)) return;
  const message = "Setup has not installed your files by then, so only an earlier install can have left this one.";
  yield warning("path", "not-installed-yet", message);
}

/** An expression for the file's path, which unpacks a bundled one. */
export function pathCode(item: Sourced): Code {
  if (item.origin !== "bundled") return templateCode(item.origin === "path" ? item.path : downloadedPath(item));
  return pascal`SsBundle_Unpack(${temporaryFolder(item)}, ${item.bundledFile.replace(/.*\//, "")})`;
}

/** Leaves a statement out if people skipped the download. */
export function unlessSkipped(item: Sourced, statement: Code): Code {
  if (item.origin !== "download" || item.ifDownloadFails === "required") return statement;
  return pascal`if FileExists(${pathCode(item)}) then\n  ${indented(statement)}`;
}

export function* bundle(item: Sourced): Generator<Statement<"bundledFile">> {
  if (item.origin !== "bundled") return;
  const packed = joinPath(PROJECT_LAYOUT.payload, backslashed(bundledPath(item)));
  yield {
    section: "Files",
    values: {
      Source: [item.withFolder ? joinPath(packed, "*") : packed, "bundledFile"],
      DestDir: `{tmp}\\${temporaryFolder(item)}`,
      // Without a break, Setup would first have to decompress all the files before it.
      Flags: `dontcopy solidbreak${item.withFolder ? " recursesubdirs" : ""}`,
    },
  };
}
