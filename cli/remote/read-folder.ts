import { createHash } from "node:crypto";
import { createReadStream, existsSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import pMap from "p-map";
import { listFolder } from "@/server/project-build/open-folder";
import { type PayloadFile, PROJECT_LAYOUT } from "@/spec/payload";
import { arrangeTree } from "@/spec/payload-paths";
import { CommandError, EXIT_FAILED, refuseCall } from "../exit";
import { projectFolderOf } from "../input";
import { describeFaults } from "./faults";

export type LocalFile = PayloadFile & { diskPath: string };

export type LocalFolder = { name: string; isProject: boolean; files: LocalFile[]; emptyFolders: string[] };

type Listing = Awaited<ReturnType<typeof listFolder>>;

/** A project folder may be a repository's root, so nothing else in it is read. */
async function listProject(root: string): Promise<Listing> {
  const { spec, payload, assets } = PROJECT_LAYOUT;
  const parts = await pMap([spec, payload, assets], async (part) => {
    const { files, folders, links } = await listFolder(join(root, part));
    const inPart = (path: string): string => (path ? `${part}/${path}` : part);
    const placed = files.map((file) => ({ ...file, path: inPart(file.path) }));
    return { files: placed, folders: folders.map(inPart), links: links.map(inPart) };
  });
  return {
    files: parts.flatMap(({ files }) => files),
    folders: parts.flatMap(({ folders }) => folders),
    links: parts.flatMap(({ links }) => links),
  };
}

export function folderOf(input: string): string {
  if (!existsSync(input)) refuseCall(`"${input}" does not exist.`);
  return (
    projectFolderOf(input) ?? refuseCall(`"${input}" is not a folder. Name a program's folder or a project folder.`)
  );
}

export async function readFolder(folder: string, signal?: AbortSignal): Promise<LocalFolder> {
  const root = realpathSync(folder);
  const isProject = existsSync(join(root, PROJECT_LAYOUT.spec));
  const listing = await (isProject ? listProject : listFolder)(root);
  const { files, emptyFolders, faults } = arrangeTree(listing, { keepWrapper: true });
  for (const path of listing.links) faults.push({ path, cause: "it is a link or a device; put the file itself there" });
  if (faults.length > 0) throw new CommandError(describeFaults(faults), EXIT_FAILED);
  if (files.length === 0) throw new CommandError(`"${folder}" holds no files.`, EXIT_FAILED);

  async function withHash(file: Listing["files"][number]): Promise<LocalFile> {
    const hash = createHash("sha256");
    for await (const chunk of createReadStream(file.diskPath)) {
      signal?.throwIfAborted();
      hash.update(chunk);
    }
    return { ...file, modified: Math.floor(file.modified), sha256: hash.digest("hex") };
  }
  return {
    name: basename(resolve(folder)),
    isProject,
    files: await pMap(files, withHash, { concurrency: 8 }),
    emptyFolders,
  };
}
