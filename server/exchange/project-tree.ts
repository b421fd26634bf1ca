import { formatProjectFile } from "@/spec";
import { assetTitle } from "@/spec/assets";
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

/** What lies beside the project file for the sake of editors and git. */
export function companionFiles(): MappedFile[] {
  return [
    textFile(SCHEMA_FILE, formatJsonSchema()),
    textFile(".gitattributes", GIT_ATTRIBUTES),
    textFile(".gitignore", "/Output/\n"),
  ];
}

/** The project folder. Uploads that were replaced are kept for undo and for earlier builds, and are left out here. */
export function projectTree({ spec, files, emptyFolders, assets }: ProjectContent): FileTree {
  const text = formatProjectFile(spec);
  const kept = assets.filter(({ name }) => assetTitle(name) === name || text.includes(name));
  return {
    files: [
      textFile(PROJECT_LAYOUT.spec, text),
      ...companionFiles(),
      ...kept.map((asset) => ({ ...asset, path: `${PROJECT_LAYOUT.assets}/${asset.name}`, modified: Date.now() })),
      ...files.map((file) => ({ ...file, path: `${PROJECT_LAYOUT.payload}/${file.path}` })),
    ],
    folders: emptyFolders.map((folder) => `${PROJECT_LAYOUT.payload}/${folder}`),
  };
}
