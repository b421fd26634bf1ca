import { formatProjectFile } from "@/spec";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { SCHEMA_FILE } from "@/spec/project-file/format-project-file";
import { formatJsonSchema } from "@/spec/project-file/json-schema";
import type { MappedFile } from "../build/mapped-host";
import type { FileTree, ProjectContent } from "../project-build/build-project";

const GIT_ATTRIBUTES = `# Git must not change the line ends of what gets installed.
${PROJECT_LAYOUT.payload}/** -text
${PROJECT_LAYOUT.assets}/** -text
`;

function textFile(path: string, text: string): MappedFile {
  const bytes = Buffer.from(text);
  return { path, bytes, size: bytes.length, modified: Date.now() };
}

/** The project folder. Assets that were replaced are kept for undo and for earlier builds, and are left out here. */
export function projectTree({ spec, files, emptyFolders, assets }: ProjectContent): FileTree {
  const text = formatProjectFile(spec);
  const used = assets.filter(({ name }) => text.includes(JSON.stringify(name).slice(1, -1)));
  return {
    files: [
      textFile(PROJECT_LAYOUT.spec, text),
      textFile(SCHEMA_FILE, formatJsonSchema()),
      textFile(".gitattributes", GIT_ATTRIBUTES),
      textFile(".gitignore", "/Output/\n"),
      ...used.map((asset) => ({ ...asset, path: `${PROJECT_LAYOUT.assets}/${asset.name}`, modified: Date.now() })),
      ...files.map((file) => ({ ...file, path: `${PROJECT_LAYOUT.payload}/${file.path}` })),
    ],
    folders: emptyFolders.map((folder) => `${PROJECT_LAYOUT.payload}/${folder}`),
  };
}
