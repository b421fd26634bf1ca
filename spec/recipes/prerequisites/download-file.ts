import { gateOf } from "../../conditions/field";
import { template } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { literal } from "../../text/template";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { spareOwnFiles } from "../upgrades/spared-code";
import {
  checkDownload,
  DOWNLOAD_FIELDS,
  DOWNLOAD_NOTE,
  downloadedPath,
  fetchCode,
  nameInAddress,
} from "./download-fields";

const { address, sha256, ...rare } = DOWNLOAD_FIELDS;

export const downloadFile: Recipe = defineRecipe({
  label: "Download a file",
  help: "Fetches a file while installing, such as a large one that only some people choose.",
  area: "Prerequisites",
  keywords: "internet web http url online sha256 checksum",
  notes: [
    "Tie it to a component or a task, and Setup fetches it only if that is chosen, and only once.",
    "It is installed like your other files: an upgrade replaces it, and uninstalling removes it.",
    DOWNLOAD_NOTE,
  ],
  fields: { address, sha256, folder: template({ label: "Put it in" }), ...rare },
  // Without the switch it has no address, so it reaches no network and is skipped.
  example: { address: "{param:ExampleAddress|}", fileName: "manual.pdf", attempts: 1, ifDownloadFails: "skip" },
  title: ({ fileName }) => fileName && `Download ${fileName}`,
  detail: (item) => item.address,
  fallbacks: (item) => ({ folder: "{app}", fileName: nameInAddress(item.address) }),

  *check(item, context) {
    yield* checkDownload(item, context);
    const fault = pathFault(item.folder);
    if (fault) yield error("folder", "invalid-path", fault);
  },

  *emit(item, context) {
    yield inPhase("fetch", item, context, fetchCode(item, literal(item.fileName)));
    yield {
      section: "Files",
      values: {
        Source: [downloadedPath(item), "fileName"],
        DestDir: [item.folder, "folder"],
        Flags: "external ignoreversion skipifsourcedoesntexist",
      },
      when: gateOf(item),
    };
    yield* spareOwnFiles(item, context, { folder: item.folder, pattern: item.fileName });
  },
});
