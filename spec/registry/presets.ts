import { installedMainProgram } from "../installed-files";
import type { Context } from "../kinds/kind";
import type { RegistryValue } from "../kinds/registry-value";
import { literal } from "../text/template";
import { type KeyPath, productKey } from "./keys";

/** The one thing that a preset must be told. */
export type PresetQuestion = {
  label: string;
  help: string;
  suggestion(context: Context): string;
  fault(answer: string): string | undefined;
};

type Setting = { context: Context; program: string; answer: string; droppedOn?: KeyPath };

export type Preset = {
  id: string;
  label: string;
  help: string;
  needsProgram: boolean;
  question?: PresetQuestion;
  entries(setting: Setting): Partial<RegistryValue>[];
};

const CLASSES = "Software\\Classes";
const WINDOWS = "Software\\Microsoft\\Windows\\CurrentVersion";
export const SIGN_IN_KEY = `${WINDOWS}\\Run`;
const MAX_PROG_ID = 39;

function lettersOf(text: string): string {
  return text.normalize("NFD").replace(/[^a-z\d]/gi, "");
}

/** A ProgId has at most 39 letters, digits and dots, and starts with a letter. */
export function progId({ spec: { product } }: Context, kind: string): string {
  const suffix = `.${lettersOf(kind).slice(0, 12) || "File"}`;
  // The end of the App ID tells apart products whose names have no Latin letters.
  const names = [
    lettersOf(product.publisher).slice(0, 12),
    lettersOf(product.name) || lettersOf(product.appId).slice(-8),
  ];
  const stem = names.filter(Boolean).join(".");
  return stem.replace(/^(?![a-z])/i, "App").slice(0, MAX_PROG_ID - suffix.length) + suffix;
}

/** Templates. Without a title or an icon, the product's name and the program's icon serve. */
export type Opener = { program: string; title?: string; icon?: string };

/** A key of the product's own under Classes that says how to open something. */
function handler(key: string, title: string, { program, icon }: Opener): Partial<RegistryValue>[] {
  return [
    { key, data: title },
    { key: `${key}\\DefaultIcon`, data: `"${icon || program}",0` },
    { key: `${key}\\shell\\open\\command`, data: `"${program}" "%1"` },
  ];
}

export function extensionFault(typed: string): string | undefined {
  return /^\.?[\w+-]{1,30}$/.test(typed) ? undefined : "Enter one extension, such as .notes.";
}

export function bareExtension(typed: string): string {
  return typed.replace(/^\./, "").toLowerCase();
}

export function fileTypeEntries(context: Context, extension: string, opener: Opener): Partial<RegistryValue>[] {
  const id = progId(context, extension);
  return [
    ...handler(`${CLASSES}\\${id}`, opener.title || `{product:name} ${extension.toUpperCase()} file`, opener),
    { key: `${CLASSES}\\.${extension}\\OpenWithProgids`, name: id },
  ];
}

export function usualProtocol({ spec }: Context): string {
  return lettersOf(spec.product.name).toLowerCase();
}

export function protocolFault(typed: string): string | undefined {
  if (/^(https?|ftp|file|mailto|tel|folder|directory|drive|clsid)$/i.test(typed))
    return "Windows uses that name itself.";
  return /^[a-z][a-z\d+.-]+$/i.test(typed) ? undefined : "Use two or more letters and digits, a letter first.";
}

export function protocolEntries(protocol: string, opener: Opener): Partial<RegistryValue>[] {
  const key = `${CLASSES}\\${protocol.toLowerCase()}`;
  return [...handler(key, `URL:${opener.title || "{product:name}"}`, opener), { key, name: "URL Protocol" }];
}

export const PRESETS: readonly Preset[] = [
  {
    id: "install-info",
    label: "Folder and version",
    help: "Lets other programs find yours.",
    needsProgram: false,
    entries({ context, droppedOn }) {
      const { root, key } = droppedOn?.key ? droppedOn : { root: "HKA" as const, key: productKey(context.spec) };
      return [
        { root, key, name: "InstallPath", data: "{app}" },
        { root, key, name: "Version", data: "{product:version}" },
      ];
    },
  },
  {
    id: "app-paths",
    label: "App Paths",
    help: "Starts your program by its name from the Run box.",
    needsProgram: true,
    entries({ program }) {
      const end = program.lastIndexOf("\\");
      const key = `${WINDOWS}\\App Paths\\${program.slice(end + 1)}`;
      return [
        { key, data: program },
        { key, name: "Path", data: program.slice(0, end) },
      ];
    },
  },
  {
    id: "file-type",
    label: "File type",
    help: "Offers your program for files with an extension.",
    needsProgram: true,
    question: {
      label: "Extension",
      help: "Such as .notes. A program that people chose for such files stays their default.",
      suggestion: () => "",
      fault: extensionFault,
    },
    entries: ({ context, program, answer }) => fileTypeEntries(context, bareExtension(answer), { program }),
  },
  {
    id: "url-protocol",
    label: "URL protocol",
    help: "Opens links such as yourapp://open.",
    needsProgram: true,
    question: {
      label: "Protocol",
      help: "What links start with, without the colon.",
      suggestion: usualProtocol,
      fault: protocolFault,
    },
    entries: ({ program, answer }) => protocolEntries(answer, { program }),
  },
  {
    id: "sign-in",
    label: "Start at sign-in",
    help: "Starts your program whenever someone signs in.",
    needsProgram: true,
    entries: ({ context, program }) => [
      { key: SIGN_IN_KEY, name: literal(context.spec.product.name), data: `"${program}"` },
    ],
  },
  {
    id: "context-menu",
    label: "Explorer menu entry",
    help: "Appears on a right click on any file.",
    needsProgram: true,
    question: {
      label: "Menu text",
      help: "Windows 11 lists it under Show more options.",
      suggestion: ({ spec }) => `Open with ${spec.product.name}`,
      fault: (answer) => (answer === "" ? "Enter the entry's text." : undefined),
    },
    entries({ context, program, answer }) {
      const key = `${CLASSES}\\*\\shell\\${progId(context, "Open")}`;
      return [
        { key, data: literal(answer.replaceAll("&", "&&")) },
        { key, name: "Icon", data: `"${program}",0` },
        { key: `${key}\\command`, data: `"${program}" "%1"` },
      ];
    },
  },
];

/** What a preset adds. Undefined if it needs a main program and the product has none. */
export function presetEntries(
  preset: Preset,
  context: Context,
  answer = "",
  droppedOn?: KeyPath,
): Partial<RegistryValue>[] | undefined {
  const program = installedMainProgram(context);
  if (preset.needsProgram && !program) return undefined;
  return preset.entries({ context, program: program ?? "", answer: answer.trim(), droppedOn });
}
