import { operandCode } from "../../conditions/operand";
import { choice, template, text, type ValuesOf, wording } from "../../kinds/fields";
import { error, type Finding } from "../../kinds/kind";
import { type Code, identifier, joinCode, pascal } from "../../pascal/code";
import { toTyped } from "../../text/template";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { braced, isGuid } from "../guid";
import { originInWords } from "./origin";
import {
  checkMinimum,
  checkPrerequisite,
  PREREQUISITE_FIELDS,
  PREREQUISITE_NOTES,
  prerequisiteSteps,
  SUCCESS_CODES,
  unusedByPrerequisite,
} from "./prerequisite-steps";
import { programFallbacks } from "./program";
import { HARMLESS_PROGRAM } from "./runtime";

const detectionFields = {
  detect: choice({ label: "Find it by" }, [
    { value: "file", label: "A file or folder" },
    { value: "registry", label: "The registry" },
    { value: "msi", label: "Its MSI code" },
  ]),
  minimum: text({ label: "At least version", help: "Of the file, value or product. Any will do if it is empty." }),
  detectPath: template({ label: "File or folder to look for", wide: true }),
  root: choice({ label: "Root" }, [
    { value: "HKLM", label: "HKLM" },
    { value: "HKCU", label: "HKCU" },
    { value: "either", label: "HKLM or HKCU" },
  ]),
  view: choice({ label: "View" }, [
    { value: "either", label: "32-bit or 64-bit" },
    { value: "32", label: "32-bit" },
    { value: "64", label: "64-bit" },
  ]),
  key: template({ label: "Key" }),
  valueName: template({ label: "Value name", help: "If it is empty and no version is asked, the key is enough." }),
  productCode: text({
    label: "Product code or upgrade code",
    help: "An upgrade code finds every version.",
    wide: true,
  }),
};

type Detection = ValuesOf<typeof detectionFields>;

const FIELDS_OF: Record<Detection["detect"], (keyof Detection)[]> = {
  file: ["detectPath"],
  registry: ["root", "view", "key", "valueName"],
  msi: ["productCode"],
};

function* checkDetection({ detect, detectPath, key, productCode }: Detection): Generator<Finding<Detection>> {
  const fault = detectPath === "" ? "Give a file or folder that shows that it is installed." : pathFault(detectPath);
  if (detect === "file" && fault) yield error("detectPath", "invalid-path", fault);
  if (detect === "registry" && /^($|\\|(computer\\)?(hk(lm|cu|cr|u|a)(32|64)?|hkey_\w+)(\\|$))/i.test(key)) {
    yield error("key", "invalid-key", "Give the key without its root, such as Software\\Vendor\\Product.");
  }
  if (detect === "msi" && !isGuid(productCode)) {
    yield error("productCode", "invalid-guid", "Give a code such as {01234567-89AB-CDEF-0123-456789ABCDEF}.");
  }
}

function isFoundCode({ detect, minimum, detectPath, root, view, key, valueName, productCode }: Detection): Code {
  if (detect === "file") return pascal`SsPrerequisite_HasFile(${operandCode(detectPath)}, ${minimum})`;
  if (detect === "msi") return pascal`SsMsi_Has(${braced(productCode)}, ${minimum})`;
  const place = pascal`${view === "either" ? 0 : Number(view)}, ${operandCode(key)}, ${operandCode(valueName)}`;
  const hasKey = (name: string): Code => pascal`SsPrerequisite_HasKey(${identifier(name)}, ${place}, ${minimum})`;
  return root === "either" ? pascal`(${joinCode(["HKLM", "HKCU"].map(hasKey), " or ")})` : hasKey(root);
}

export const prerequisite: Recipe = defineRecipe({
  label: "Another prerequisite",
  help: "Installs any other program or runtime that yours needs, if it is missing or too old.",
  area: "Prerequisites",
  keywords: "dependency redistributable runtime msi exe directx java chain",
  notes: [
    "Setup finds it by a file, a file's version, a registry key or value, or an MSI product or upgrade code.",
    "Give the arguments that make its installer silent and keep it from restarting Windows.",
    ...PREREQUISITE_NOTES,
  ],
  fields: {
    name: wording({ label: "Name", help: "As people see it while Setup installs it.", wide: true }, "text"),
    ...detectionFields,
    ...PREREQUISITE_FIELDS,
  },
  example: { name: "Helper", detectPath: "{commonpf}\\Helper\\helper.exe", ...HARMLESS_PROGRAM },
  title: ({ name }) => toTyped(name),
  detail: originInWords,

  fallbacks: (item) => ({ ...programFallbacks(item), successCodes: SUCCESS_CODES }),
  unused: (item) => [
    ...Object.entries(FIELDS_OF).flatMap(([detect, fields]) => (detect === item.detect ? [] : fields)),
    ...unusedByPrerequisite(item),
  ],

  *check(item, context) {
    if (item.name.trim() === "") yield error("name", "missing-name", "Give the prerequisite a name.");
    yield* checkDetection(item);
    yield* checkMinimum(item);
    yield* checkPrerequisite(item, context);
  },

  emit: (item, context) => prerequisiteSteps(item, context, item.name, isFoundCode(item)),
});
