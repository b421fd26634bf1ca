import type { SpecProblem } from "@/spec";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { type FileTree, type ProjectContent, prepare } from "../project-build/build-project";

export type ScriptTree = { problems: SpecProblem[]; tree?: FileTree };

/** The very files that a build compiles. There are none while the designer's checks find an error. */
export async function scriptTree(project: ProjectContent): Promise<ScriptTree> {
  const { problems, compilable } = await prepare(project);
  if (!compilable) return { problems };
  const { files, folders } = compilable.tree;
  const dated = files.map((file) => (file.path === PROJECT_LAYOUT.script ? { ...file, modified: Date.now() } : file));
  return { problems, tree: { files: dated, folders } };
}
