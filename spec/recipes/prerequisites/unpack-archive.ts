import { gateOf } from "../../conditions/field";
import { template, text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { literal, toTyped } from "../../text/template";
import { backslashed, joinPath, pathFault } from "../../text/windows-path";
import { windowsNameFault } from "../../windows-names";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { spareOwnFiles } from "../upgrades/spared-code";
import { DOWNLOAD_NOTE, fetchCode, nameInAddress, temporaryFolder } from "./download-fields";
import {
  bundle,
  checkIsThereEarly,
  checkOrigin,
  extensionOf,
  fileNameOf,
  namingField,
  ORIGIN_FIELDS,
  originField,
  pathCode,
  unlessSkipped,
  unusedByOrigin,
} from "./origin";

const { fileName, attempts, ifDownloadFails, ...source } = ORIGIN_FIELDS;

function innerFolder({ subfolder }: { subfolder: string }): string {
  return backslashed(subfolder).replace(/^\\|\\$/g, "");
}

export const unpackArchive: Recipe = defineRecipe({
  label: "Unpack an archive",
  help: "Installs the files of a 7z or zip archive that is inside Setup, beside it or downloaded.",
  area: "Prerequisites",
  keywords: "extract decompress 7-zip unzip",
  notes: [
    "Setup unpacks it into the temporary folder before it changes anything, and then installs the files like your " +
      "others: later steps see them, and uninstalling removes them. So it needs their space twice for a while.",
    "A 7z archive has a progress bar and a button to stop. Stopping and a damaged archive each have their own " +
      "message, and exit code 7. It cannot have a password, and each solid block must fit into memory.",
    "A zip archive is unpacked by `tar.exe` of Windows 10, version 1803, or later, without a bar or a way to stop. " +
      "That is not yet tried on Windows.",
    DOWNLOAD_NOTE,
  ],
  fields: {
    ...source,
    origin: originField("Comes from", "bundled", "download", "path"),
    folder: template({ label: "Put its files in" }),
    subfolder: text({ label: "Take only this folder of it", help: "Such as one that holds everything else." }),
    fileName,
    attempts,
    ifDownloadFails,
  },
  // Without the switch it has no address, so it reaches no network and is skipped.
  example: {
    origin: "download",
    address: "{param:ExampleAddress|}",
    fileName: "data.7z",
    attempts: 1,
    ifDownloadFails: "skip",
  },
  title: (item) => fileNameOf(item) && `Unpack ${toTyped(fileNameOf(item))}`,
  detail: ({ folder }) => `to ${folder}`,
  fallbacks: ({ address }) => ({ folder: "{app}", fileName: nameInAddress(address) }),
  unused: (item) => [...unusedByOrigin(item), ...(item.withFolder ? [] : ["withFolder" as const])],

  *check(item, context) {
    const findings = [...checkOrigin(item, context), ...checkIsThereEarly(item)];
    yield* findings;
    if (!findings.some(({ severity }) => severity === "error") && !["7z", "zip"].includes(extensionOf(item))) {
      yield error(namingField(item), "not-an-archive", "Its name must end in .7z or .zip.");
    }
    const fault = pathFault(item.folder);
    if (fault) yield error("folder", "invalid-path", fault);
    const nameFault = innerFolder(item).split("\\").filter(Boolean).map(windowsNameFault).find(Boolean);
    if (nameFault) yield error("subfolder", "invalid-file-name", `A folder cannot have this name: ${nameFault}.`);
  },

  *emit(item, context) {
    const unpacked = `{tmp}\\${temporaryFolder(item)}-files\\all`;
    yield* bundle(item);
    if (item.origin === "download") yield inPhase("fetch", item, context, fetchCode(item, fileNameOf(item)));
    const unpack = pascal`SsArchive_Unpack(${pathCode(item)}, ${templateCode(unpacked)}, ${innerFolder(item)});`;
    yield inPhase("prerequisites", item, context, unlessSkipped(item, unpack));
    yield {
      section: "Files",
      values: {
        Source: [joinPath(joinPath(unpacked, literal(innerFolder(item))), "*"), "subfolder"],
        DestDir: [item.folder, "folder"],
        Flags: "external ignoreversion recursesubdirs createallsubdirs skipifsourcedoesntexist",
      },
      when: gateOf(item),
    };
    const isRenewed = pascal`DirExists(${templateCode(unpacked)})`;
    yield* spareOwnFiles(item, context, { folder: item.folder, pattern: "*", isRenewed });
  },
});
