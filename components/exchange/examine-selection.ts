import { importables, isProjectFile } from "@/spec/import/importables";
import { arrangeTree } from "@/spec/payload-paths";
import type { Release } from "@/spec/payload-upload";
import type { Selection } from "../upload";
import { isLoneZip, type UploadOptions, uploadRelease } from "../upload/upload-selection";
import { zipMayName } from "../upload/zip-names";

export type Examined = {
  /** Scripts and project files, the likeliest first. */
  candidates: string[];
  /** Whether it came as a folder or a zip, which may just as well be a program that happens to hold a script. */
  isPacked: boolean;
  upload(main: string): Promise<Release>;
};

/** A working copy's history can be far larger than the project. */
const isHistory = (path: string): boolean => /(^|\/)\.(git|hg|svn)(\/|$)/.test(path);

function keeping({ files, folders }: Selection, isWanted: (path: string) => boolean): Selection {
  return { files: files.filter(({ path }) => isWanted(path)), folders: folders.filter(isWanted) };
}

/** Finds what could be imported. Only a zip that seems to hold something is uploaded for that. */
export async function examineSelection({ selection, ...options }: UploadOptions): Promise<Examined> {
  const kept = keeping(selection, (path) => !isHistory(path));
  const tree = arrangeTree(kept);
  const [first] = tree.files;
  if (first && isLoneZip(tree) && (await zipMayName(first.file, /\.iss|setupsmith\.json/i))) {
    const { release } = await uploadRelease({ ...options, selection });
    return {
      candidates: importables(release.files.map(({ path }) => path)),
      isPacked: true,
      upload: async () => release,
    };
  }
  async function upload(main: string): Promise<Release> {
    // Built installers lie in a project folder too.
    const isOutput = (path: string): boolean =>
      isProjectFile(main) && `${path}/`.startsWith(`${tree.wrapper && `${tree.wrapper}/`}Output/`);
    return (await uploadRelease({ ...options, selection: keeping(kept, (path) => !isOutput(path)) })).release;
  }
  const candidates = importables(tree.files.map(({ path }) => path));
  return { candidates, isPacked: tree.wrapper !== "" || candidates.every((path) => path.includes("/")), upload };
}
