import { choice, wording } from "../../kinds/fields";
import { pascal } from "../../pascal/code";
import { toTyped } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { DOWNLOAD_NOTE, fetchCode } from "./download-fields";
import { bundle, checkIsThereEarly, fileNameOf, originField, originInWords, unlessSkipped } from "./origin";
import { checkProgram, PROGRAM_FIELDS, PROGRAM_NOTES, programFallbacks, runCode, unusedByProgram } from "./program";
import { HARMLESS_PROGRAM } from "./runtime";

export const runProgram: Recipe = defineRecipe({
  label: "Run a program and check its result",
  help: "Runs a program or a script on every install, and fails or asks for a restart by its exit code.",
  area: "Prerequisites",
  keywords: "execute batch cmd step error message reboot",
  notes: [
    "Before your files, a failure stops Setup with your message and exit code 7, and Setup closes without its usual " +
      "question. After them, Setup shows the message, runs no more of these programs and ends with exit code 20; " +
      "the files stay installed.",
    "The last page offers a restart only for the codes that you list, and never with `/NORESTART`.",
    "Uninstalling does not take back what it did. For that, add a run step.",
    ...PROGRAM_NOTES,
    DOWNLOAD_NOTE,
  ],
  presets: [
    {
      label: "Install a driver",
      help: "Runs a driver's installer from its own folder, and offers a restart if it asks for one.",
      keywords: "device pnputil dpinst",
      values: { name: "the driver's installer", withFolder: true, needsAdmin: true },
    },
  ],
  fields: {
    name: wording({ label: "Name", help: "As people see it while it runs." }, "text"),
    moment: choice({ label: "When" }, [
      { value: "after", label: "After your files are installed" },
      { value: "before", label: "Before your files", help: "A failure leaves your product as it was." },
    ]),
    ...PROGRAM_FIELDS,
    origin: originField("Comes from", "bundled", "path", "download"),
  },
  example: HARMLESS_PROGRAM,
  title: ({ name }) => name && `Run ${toTyped(name)}`,
  detail: originInWords,

  fallbacks(item) {
    const usual = programFallbacks(item);
    return { ...usual, name: fileNameOf({ ...item, fileName: usual.fileName }) };
  },

  unused: unusedByProgram,

  *check(item, context) {
    yield* checkProgram(item, context);
    if (item.moment === "before") yield* checkIsThereEarly(item);
  },

  *emit(item, context) {
    yield* bundle(item);
    if (item.origin === "download") yield inPhase("fetch", item, context, fetchCode(item, item.name));
    const run = unlessSkipped(item, pascal`${runCode(item, item.name)};`);
    yield inPhase(item.moment === "before" ? "prerequisites" : "configure", item, context, run);
  },
});
