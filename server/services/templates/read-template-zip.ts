import { buffer } from "node:stream/consumers";
import { type Spec, SpecFormatError } from "@/spec";
import { MAX_ASSET_BYTES } from "@/spec/assets";
import { mapTexts } from "@/spec/map-texts";
import { type PayloadFile, PROJECT_LAYOUT } from "@/spec/payload";
import { PayloadError, type PayloadFault } from "@/spec/payload-upload";
import { MAX_PROJECT_FILE_BYTES, parseJsonFile } from "@/spec/project-file/parse-project-file";
import { parseTemplate, type TemplateDocument } from "@/spec/templates/document";
import { isSamePlace } from "@/spec/templates/questions";
import { withoutSecrets } from "@/spec/templates/secrets";
import { getBlobStore } from "../../storage";
import { specColumns } from "../projects/spec-columns";
import { refuseKeys } from "./refuse-keys";
import type { TemplateContent } from "./versions";

export const TEMPLATE_FILE = "template.json";

const LAYOUT = `${TEMPLATE_FILE}, ${PROJECT_LAYOUT.assets}/ and ${PROJECT_LAYOUT.payload}/`;

/** The one nearest the top, since `files/` may hold another of that name. */
function findNamed(files: PayloadFile[], name: string): PayloadFile | undefined {
  const depthOf = ({ path }: PayloadFile): number => path.split("/").length;
  return files
    .filter(({ path }) => `/${path.toLowerCase()}`.endsWith(`/${name}`))
    .sort((a, b) => depthOf(a) - depthOf(b))[0];
}

/** Of two questions for one field, only the later answer would count. */
function parseWithDistinctQuestions(json: unknown): TemplateDocument {
  const document = parseTemplate(json);
  for (const [index, { label, field }] of document.questions.entries()) {
    const earlier = document.questions.slice(0, index).find((other) => isSamePlace(other.field, field));
    if (!earlier) continue;
    throw new SpecFormatError(`"${label}" asks for the same field as "${earlier.label}".`, ["questions", index]);
  }
  return document;
}

async function readDocument(workspaceId: string, { path, size, sha256 }: PayloadFile): Promise<TemplateDocument> {
  if (size > MAX_PROJECT_FILE_BYTES) throw new PayloadError([{ path, cause: "it is over the limit of 32 MiB" }]);
  const bytes = await buffer(await getBlobStore().read({ workspaceId, sha256 }));
  const read = parseJsonFile(bytes, parseWithDistinctQuestions);
  if (!read.ok) throw new PayloadError([{ path: `${path}, line ${read.line}`, cause: read.message }]);
  return parseTemplate({ ...read.value, spec: specColumns(withoutSecrets(read.value.spec).spec).spec });
}

function assetFaults(spec: Spec, assets: PayloadFile[]): PayloadFault[] {
  const causes = new Map<string, string>();
  for (const { path, size } of assets) {
    if (size > MAX_ASSET_BYTES) causes.set(path, "it is over the limit of 16 MiB for an icon, a picture or a document");
  }
  mapTexts(spec, ({ field: { control }, text }) => {
    const isAsset = control.type === "asset" || control.type === "icon";
    if (isAsset && !assets.some(({ path }) => path === text)) {
      causes.set(text, "the design uses it, but the zip holds no file of exactly that name");
    }
    return text;
  });
  return [...causes].map(([name, cause]) => ({ path: `${PROJECT_LAYOUT.assets}/${name}`, cause }));
}

/** Makes a template of an unpacked zip, which may have been packed by hand. No file of it is left out unsaid. */
export async function readTemplateZip(
  workspaceId: string,
  zipName: string,
  unpacked: PayloadFile[],
): Promise<TemplateContent> {
  const main = findNamed(unpacked, TEMPLATE_FILE);
  if (!main) {
    const cause = findNamed(unpacked, PROJECT_LAYOUT.spec)
      ? "it is a project, not a template; import it under Projects"
      : `it holds no ${TEMPLATE_FILE}, so it is not a template`;
    throw new PayloadError([{ path: zipName, cause }]);
  }
  const document = await readDocument(workspaceId, main);

  const home = main.path.slice(0, -TEMPLATE_FILE.length);
  const files: PayloadFile[] = [];
  const assets: PayloadFile[] = [];
  const folders = new Map<string, PayloadFile[]>([
    [PROJECT_LAYOUT.payload, files],
    [PROJECT_LAYOUT.assets, assets],
  ]);
  const faults: PayloadFault[] = [];
  for (const file of unpacked.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const [folder = "", ...rest] = file.path.startsWith(home) ? file.path.slice(home.length).split("/") : [];
    const list = rest.length > 0 ? folders.get(folder.toLowerCase()) : undefined;
    if (list) list.push({ ...file, path: rest.join("/") });
    else if (file !== main) faults.push({ path: file.path, cause: `a template holds only ${LAYOUT}` });
  }
  faults.push(...assetFaults(document.spec, assets));
  if (faults.length > 0) throw new PayloadError(faults);
  await refuseKeys(workspaceId, [...files, ...assets]);
  return {
    document,
    payload: { files, emptyFolders: [] },
    assets: assets.map(({ path, sha256, size }) => ({ name: path, sha256, size })),
  };
}
