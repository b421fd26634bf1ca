import { choice, template, text, toggle, type ValuesOf, wording } from "../../kinds/fields";
import { type Context, error, type Finding } from "../../kinds/kind";
import { type Code, identifier, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { type ArgumentReader, argumentsCode } from "../arguments-code";
import type { RecipeItem } from "../define-recipe";
import { nameInAddress } from "./download-fields";
import { checkOrigin, extensionOf, fileNameOf, namingField, ORIGIN_FIELDS, pathCode, unusedByOrigin } from "./origin";

const [RUNNING, FAILURE] = ["How it runs", "If it fails"];

/** A program, a script or an MSI package, and what its exit codes mean. */
export const PROGRAM_FIELDS = {
  ...ORIGIN_FIELDS,
  arguments: template({ label: "Arguments", help: "Setup quotes the values that you insert.", wide: true }),
  successCodes: text({ label: "Exit codes for success", help: "With commas between them.", group: RUNNING }),
  restartCodes: text({ label: "Exit codes that ask for a restart", group: RUNNING }, { initial: "3010, 1641" }),
  needsAdmin: toggle({ label: "It needs administrator rights", group: RUNNING }, false),
  hideWindow: toggle({ label: "Hide its window", group: RUNNING }, false),
  ifFails: choice({ label: "Then", group: FAILURE }, [
    { value: "stop", label: "Setup fails" },
    { value: "continue", label: "Setup goes on", help: "Only the log tells of it." },
  ]),
  notStartedMessage: wording({ label: "Message if it cannot start", group: FAILURE, wide: true }, "text", true),
  failedMessage: wording({ label: "Message for another exit code", group: FAILURE, wide: true }, "text", true),
};

export const PROGRAM_NOTES = [
  "It can be an `.exe`, an `.msi`, a `.cmd` or a `.bat`. No value that you insert can add an argument or start " +
    "another command. A script cannot take a value with a double quote, a percent sign or a line break: Setup fails instead. In " +
    'the script, keep the quotes, as in `"%~1"`.',
  "If it needs administrator rights that Setup lacks, Windows asks for them, and a silent install fails. That is " +
    "not yet tried on Windows.",
];

export type Program = RecipeItem<typeof PROGRAM_FIELDS>;

type Name = keyof typeof PROGRAM_FIELDS;

const READERS: Record<string, ArgumentReader> = {
  exe: "program",
  com: "program",
  msi: "msi",
  cmd: "batch",
  bat: "batch",
};

function readerOf(item: Program): ArgumentReader {
  return /^cmd\.exe$/i.test(fileNameOf(item)) ? "batch" : (READERS[extensionOf(item)] ?? "program");
}

/** In decimal or as 0x…, and signed as Setup sees them. */
function parseCodes(codes: string): (number | undefined)[] {
  const words = codes.split(/[\s,]+/).filter(Boolean);
  return words.map((word) => (/^(-?\d+|0x[\da-f]+)$/i.test(word) && Math.abs(+word) < 2 ** 32 ? +word | 0 : undefined));
}

export function programFallbacks(item: Program): { fileName: string; arguments: string; successCodes: string } {
  const fileName = item.fileName || nameInAddress(item.address);
  const isPackage = extensionOf({ ...item, fileName }) === "msi";
  return { fileName, arguments: isPackage ? "/qn /norestart" : "", successCodes: "0" };
}

export function unusedByProgram(item: Program): Name[] {
  return ([] as Name[]).concat(
    unusedByOrigin(item),
    item.ifFails === "continue" ? ["notStartedMessage", "failedMessage"] : [],
  );
}

export function* checkProgram(item: Program, context: Context): Generator<Finding<ValuesOf<typeof PROGRAM_FIELDS>>> {
  const findings = [...checkOrigin(item, context)];
  yield* findings;
  if (!findings.some(({ severity }) => severity === "error") && !Object.hasOwn(READERS, extensionOf(item))) {
    const message = "Its name must end in .exe, .msi, .cmd or .bat, which decides how Setup runs it.";
    yield error(namingField(item), "not-a-program", message);
  }
  for (const field of ["successCodes", "restartCodes"] as const) {
    if (!parseCodes(item[field]).includes(undefined)) continue;
    yield error(field, "invalid-exit-code", "Give numbers with commas between them, such as 0, 1638.");
  }
}

type Extras = { restartFirst?: boolean; alone?: boolean; argumentsSource?: string };

/** A call that gives True for exit code 0. `name` is a template. */
export function runCode(item: Program, name: string, extras: Extras = {}): Code {
  const { restartFirst, alone, argumentsSource = item.arguments } = extras;
  const wanted = {
    Hidden: item.hideWindow,
    AsAdmin: item.needsAdmin,
    RestartFirst: restartFirst,
    MayFail: item.ifFails === "continue",
    Alone: alone,
  };
  const options = Object.entries(wanted).flatMap(([option, isOn]) => (isOn ? identifier(`SsProgram_${option}`) : []));
  const [success = [], restart = []] = [item.successCodes, item.restartCodes].map((codes) =>
    parseCodes(codes).filter((code) => code !== undefined),
  );
  const command = pascal`${pathCode(item)},\n  ${argumentsCode(argumentsSource, readerOf(item))}`;
  const messages = pascal`${templateCode(item.notStartedMessage)}, ${templateCode(item.failedMessage)}`;
  return pascal`SsProgram_Run(${templateCode(name)}, ${command}, ${options}, ${success}, ${restart}, ${messages})`;
}
