import type { SpecProblem } from "@/spec";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { type FileTree, type ProjectContent, prepare } from "../project-build/build-project";

/** The very files that a build compiles. A project with errors has none. */
export async function scriptTree(project: ProjectContent): Promise<{ problems: SpecProblem[]; tree?: FileTree }> {
  const { problems, compilable } = await prepare(project);
  if (!compilable) return { problems };
  const { files, folders } = compilable.tree;
  const dated = files.map((file) => (file.path === PROJECT_LAYOUT.script ? { ...file, modified: Date.now() } : file));
  return { problems, tree: { files: dated, folders } };
}
