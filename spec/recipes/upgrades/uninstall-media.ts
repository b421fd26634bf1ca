import { gateOf } from "../../conditions/field";
import { assetFile } from "../../emit/asset-file";
import type { AssetForm } from "../../emit/statement";
import { payloadIndex } from "../../installed-files";
import { asset, choice, stringField } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { PROJECT_LAYOUT } from "../../payload";
import { literal } from "../../text/template";
import { backslashed, joinPath } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { checkUninstaller } from "./needs-uninstaller";
import { spareOwnFiles } from "./spared-code";

const FOLDER = "{app}\\uninstall-files";

// Twice the size at which they show, for dense screens.
const FORMS = {
  banner: { format: "bitmap", width: 1002, height: 334, fit: "cover" },
  corner: { format: "bitmap", width: 64, height: 64, fit: "contain" },
  document: { format: "document" },
} satisfies Record<string, AssetForm>;

export const uninstallMedia: Recipe = defineRecipe({
  label: "Show a picture or text while uninstalling",
  help: "Gives the uninstaller a picture, a document, or a file for your code.",
  area: "Uninstall",
  keywords: "image logo banner farewell read file",
  notes: [
    "The uninstaller cannot unpack anything, so Setup installs a copy in `uninstall-files`. Setup's own file is not " +
      "needed later.",
    "The uninstaller works on a copy in its temporary folder, which goes last. Your code finds a file there by its " +
      "name, as in `{tmp}\\notes.txt`, up to the very last event.",
    "A picture or text shows for as long as the uninstaller's progress window does, which may be only a second.",
  ],
  fields: {
    use: choice({ label: "What" }, [
      { value: "banner", label: "A picture under the progress bar", help: "It is cut to three times as wide as high." },
      { value: "corner", label: "A small picture in the corner" },
      { value: "document", label: "A document under the progress bar" },
      { value: "file", label: "A file that your code reads" },
    ]),
    picture: asset({ label: "Picture" }, "image"),
    document: asset({ label: "Document", help: "Plain text or RTF." }, "document"),
    file: stringField({ label: "File" }, { type: "payload-path", accepts: "any" }),
  },
  example: { use: "file", file: "tool.exe" },
  unused: ({ use }) => (["picture", "document", "file"] as const).filter((name) => name !== sourceField(use)),
  title: ({ use }) => (use === "file" ? "Give the uninstaller a file" : ""),
  detail: (item) => literal(item[sourceField(item.use)]),

  *check(item, context) {
    const field = sourceField(item.use);
    if (item[field] === "") yield error(field, "nothing-chosen", `Choose a ${field}.`);
    else if (field === "file" && !payloadIndex(context.payload).hasFile(item.file)) {
      yield error("file", "missing-source", `"${item.file}" is not a file among your files.`);
    }
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    const { id, use } = item;
    const field = sourceField(use);
    if (item[field] === "") return;
    const made = use === "file" ? undefined : assetFile(item[field], FORMS[use], field);
    if (made) yield made;
    const name = made ? `${id}.${use === "document" ? "rtf" : "bmp"}` : "";
    const source = made?.path ?? joinPath(PROJECT_LAYOUT.payload, backslashed(item.file));
    yield {
      section: "Files",
      values: { Source: [source, field], DestDir: FOLDER, DestName: name, Flags: "ignoreversion" },
      when: gateOf(item),
    };
    yield* spareOwnFiles(item, context, { folder: FOLDER, pattern: name || item.file.replace(/.*\//, "") });
    const shows = {
      banner: pascal`SsUninstallMedia_Picture(${name}, False);`,
      corner: pascal`SsUninstallMedia_Picture(${name}, True);`,
      document: pascal`SsUninstallMedia_Document(${name});`,
      file: pascal`// Your code finds the file in the temporary folder.`,
    };
    yield { section: "Code", into: "SsUninstallMedia_Show", code: shows[use], once: true };
  },
});

function sourceField(use: string): "picture" | "document" | "file" {
  return use === "document" || use === "file" ? use : "picture";
}
