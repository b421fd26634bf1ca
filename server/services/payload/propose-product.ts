import type { Product } from "@/spec";
import type { Manifest, PayloadFile } from "@/spec/payload";
import { windowsNameKey } from "@/spec/windows-names";
import { pickMainProgram, programStem } from "../../programs/main-program";
import { parseSourceNames } from "../../programs/source-name";
import { SAMPLE_NAME } from "../../sample";
import { iconAssetName } from "./assets";
import { readStoredIcon, readStoredProgram } from "./stored-program";

type Upload = {
  workspaceId: string;
  product: Product;
  manifest: Manifest;
  previous: Manifest | undefined;
  sourceNames: string[];
};

/** `icon` is the content of the asset that `values.icon` names. */
type Proposal = { values: Partial<Product>; icon?: Buffer; notices: string[] };

const DEFAULT_VERSION = "1.0.0";

/** What an upload changes in the product. It never overwrites what the author typed. */
export async function proposeProduct(upload: Upload): Promise<Proposal> {
  const { workspaceId, product, manifest, previous } = upload;
  const source = parseSourceNames(upload.sourceNames);
  const kept = findFile(manifest, product.mainProgram);
  const program =
    kept ?? (await pickMainProgram(manifest.files, source.name, (file) => readStoredProgram(workspaceId, file)));
  const facts = program && (await readStoredProgram(workspaceId, program));
  const oldProgram = previous && findFile(previous, product.mainProgram);
  const oldFacts = oldProgram && (await readStoredProgram(workspaceId, oldProgram));
  // What the sample filled in is a stand-in for the author's own program, not a choice.
  const sample = oldFacts?.name === SAMPLE_NAME ? oldFacts : undefined;
  const values: Partial<Product> = {};
  const notices: string[] = [];

  const proposed = {
    name: facts?.name || source.name || (program ? programStem(program.path) : ""),
    version: facts?.version || source.version || DEFAULT_VERSION,
    publisher: facts?.publisher ?? "",
  };
  for (const field of ["name", "version", "publisher"] as const) {
    const isOpen = product[field] === "" || product[field] === sample?.[field];
    if (isOpen && proposed[field] !== product[field]) values[field] = proposed[field];
  }
  if (!sample && facts?.version && product.version !== facts.version && product.version === oldFacts?.version) {
    values.version = facts.version;
    notices.push(`The version went from ${product.version} to ${facts.version}, as the new program says.`);
  }

  if (!program) notices.push("There is no .exe among these files, so no main program was chosen.");
  else if (program.path !== product.mainProgram) {
    values.mainProgram = program.path;
    if (!kept && !sample && product.mainProgram) {
      notices.push(`"${product.mainProgram}" is gone, so "${program.path}" is now the main program.`);
    }
  }

  if (facts && facts.architecture !== product.architecture) {
    if (!previous || product.architecture === sample?.architecture) values.architecture = facts.architecture;
    else if (facts.architecture !== oldFacts?.architecture) {
      notices.push(
        `The main program is built for ${facts.architecture}; the installer is for ${product.architecture}.`,
      );
    }
  }

  const sampleIcon = sample && oldProgram && (await readStoredIcon(workspaceId, oldProgram));
  if (product.icon !== "" && !(sampleIcon && product.icon === iconAssetName(sampleIcon))) return { values, notices };
  const icon = program && (await readStoredIcon(workspaceId, program));
  const iconName = icon ? iconAssetName(icon) : "";
  if (iconName !== product.icon) values.icon = iconName;
  return { values, icon, notices };
}

export function findFile(manifest: Manifest, path: string): PayloadFile | undefined {
  const key = windowsNameKey(path);
  return manifest.files.find((file) => file.path.length === path.length && windowsNameKey(file.path) === key);
}
