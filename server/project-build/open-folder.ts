import { existsSync, lstatSync, readdirSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "@/spec";
import type { BuildTarget } from "@/spec/configurations/configure";
import { targetFault } from "@/spec/configurations/target-fault";
import { kindOf } from "@/spec/parts";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { arrangeTree } from "@/spec/payload-paths";
import {
  MAX_PROJECT_FILE_BYTES,
  PROJECT_FILE_TOO_LARGE,
  type ProjectFile,
  parseProjectFile,
} from "@/spec/project-file/parse-project-file";
import type { ProjectBuild, ProjectContent } from "./build-project";

export type FolderProblem = {
  file: string;
  line: number;
  column: number;
  severity: Severity;
  code: string;
  message: string;
};

type Listing = { files: ProjectBuild["files"]; folders: string[]; links: string[] };

/** Links are never followed, so a project cannot reach outside its folder. */
export async function listFolder(root: string): Promise<Listing> {
  const listing: Listing = { files: [], folders: [], links: [] };
  // Without promises, which for many small files cost more than the calls themselves.
  function visit(relative: string): void {
    const diskPath = relative === "" ? root : `${root}${path.sep}${relative}`;
    const entry = lstatSync(diskPath);
    if (entry.isFile()) listing.files.push({ path: relative, diskPath, size: entry.size, modified: entry.mtimeMs });
    else if (!entry.isDirectory()) listing.links.push(relative);
    else {
      if (relative !== "") listing.folders.push(relative);
      for (const name of readdirSync(diskPath)) visit(relative === "" ? name : `${relative}/${name}`);
    }
  }
  if (existsSync(root)) visit("");
  return listing;
}

export async function readSpec(file: string): Promise<ProjectFile> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile())
    return { ok: false, line: 1, column: 1, message: "This file does not exist, so the folder is no project." };
  return found.size > MAX_PROJECT_FILE_BYTES ? PROJECT_FILE_TOO_LARGE : parseProjectFile(await readFile(file));
}

/** Places a problem on the line where its section or entry is named. */
function locate({ severity, code, message, field }: SpecProblem, file: string, text: string): FolderProblem {
  const marker = field && ("section" in field ? `"${field.section}"\\s*:` : `"id"\\s*:\\s*"${field.id}"`);
  const linesBefore = text.slice(0, Math.max(0, marker ? text.search(marker) : 0)).split(/\r\n?|\n/);
  const place = field ? `${kindOf(field).label}${field.name ? `, "${field.name}"` : ""}: ` : "";
  const column = (linesBefore.at(-1)?.length ?? 0) + 1;
  return { file, line: linesBefore.length, column, severity, code, message: place + message };
}

function errorsAt(code: string, faults: { file: string; message: string }[]): FolderProblem[] {
  return faults.map((fault) => ({ ...fault, line: 1, column: 1, severity: "error", code }));
}

export type OpenFolder = { content: ProjectContent; place(problem: SpecProblem): FolderProblem };

/** A project folder holds `setupsmith.json`, the payload in `files/`, and icons in `assets/`. */
export async function openFolder(folder: string, target: BuildTarget = {}): Promise<OpenFolder | FolderProblem[]> {
  const specFile = path.join(folder, PROJECT_LAYOUT.spec);
  const source = await readSpec(specFile);
  if (!source.ok) {
    const { line, column, message } = source;
    return [{ file: specFile, line, column, severity: "error", code: "invalid-project", message }];
  }

  const fault = targetFault(source.spec, target);
  if (fault) return errorsAt("invalid-target", [{ file: specFile, message: fault }]);

  const payloadFolder = path.join(folder, PROJECT_LAYOUT.payload);
  const [payload, assets] = await Promise.all([
    listFolder(payloadFolder),
    listFolder(path.join(folder, PROJECT_LAYOUT.assets)),
  ]);
  const { files, emptyFolders, faults } = arrangeTree(payload, { keepWrapper: true });
  const links = payload.links.map((link) => ({
    path: link,
    cause: "it is a link or a device; put the file itself there",
  }));
  const described = [...faults, ...links].map((fault) => ({
    file: path.join(payloadFolder, fault.path),
    message: `${fault.cause}.`,
  }));
  if (described.length > 0) return errorsAt("invalid-payload", described);

  return {
    content: {
      spec: source.spec,
      target,
      files,
      emptyFolders,
      assets: assets.files.map((asset) => ({ ...asset, name: asset.path })),
    },
    place: (problem) => locate(problem, specFile, source.text),
  };
}
