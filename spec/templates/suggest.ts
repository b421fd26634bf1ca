import type { PayloadListing } from "../payload";
import { type ProgramTraits, type ReadBytes, readProgramTraits } from "./program-traits";

/** `values` are what the files say of the template's variables, by id. `reason` is a sentence. */
export type Suggestion = { template: string; reason: string; values: Record<string, string> };

export type OpenFile = (path: string) => ReadBytes;

type Clues = {
  mainProgram: string;
  traits: ProgramTraits | undefined;
  /** The path of a file whose path from the main program's folder fits. */
  find(pattern: RegExp): string | undefined;
  /** The path of the file that has the main program's name, with this in place of `.exe`. */
  companion(ending: string): string | undefined;
  readText(path: string): Promise<string>;
  sizeOf(path: string): number | undefined;
};

type Match = Omit<Suggestion, "template"> | undefined;

const MAX_TEXT_BYTES = 64 * 1024;

function holds(path: string | undefined, values = {}): Match {
  return path === undefined ? undefined : { reason: `It holds ${path}.`, values };
}

function service({ find, traits, mainProgram }: Clues): Match {
  // Some desktop programs can run as a service too, but are not installed as one.
  const isService = traits?.isService && traits.isConsole;
  if (isService) return { reason: `${mainProgram} is written to run as a service.`, values: {} };
  return holds(find(/^(Microsoft\.Extensions\.Hosting\.WindowsServices|Topshelf)\.dll$/i));
}

function portable({ find, sizeOf, mainProgram }: Clues): Match {
  const marker = find(/^\.?portable(\.(txt|dat|ini|flag|mode))?$/i);
  // A marker with content is a settings file, which must be installed as it is.
  if (marker) return holds(marker, { marker: sizeOf(marker) === 0 ? marker.replace(/.*\//, "") : "" });
  const isNamedSo = /portable\.exe$/i.test(mainProgram);
  return isNamedSo ? { reason: `Its program is named ${mainProgram}.`, values: {} } : undefined;
}

function python({ find }: Clues): Match {
  // Other programs embed Python too, so its DLL alone says little.
  return holds(
    find(/^((_internal\/)?base_library\.zip|(lib\/)?library\.zip)$/i) ??
      (find(/^python3\d+\.dll$/i) && !find(/^(python3\d+\.zip|lib\/os\.py)$/i) ? find(/^_\w+\.pyd$/i) : undefined),
  );
}

async function dotNet({ companion, readText, traits, mainProgram }: Clues): Promise<Match> {
  if (traits?.isConsole) return undefined;
  const settings = companion(".runtimeconfig.json");
  if (settings) {
    const text = await readText(settings);
    const version = /"version"\s*:\s*"(\d+\.\d+)/.exec(text)?.[1];
    if (text.includes('"includedFrameworks"')) return holds(settings, { "dotnet-version": "" });
    return holds(settings, version ? { "dotnet-version": version } : {});
  }
  if (!traits?.libraries.includes("mscoree.dll")) return undefined;
  return { reason: `${mainProgram} is built for .NET Framework.`, values: { "dotnet-version": "4.8" } };
}

function native({ find, traits, mainProgram }: Clues): Match {
  const runtime = traits?.libraries.find((library) => /^(vcruntime|msvcp)140/.test(library));
  const minGw = find(/^libstdc\+\+-6\.dll$/i);
  const values: Suggestion["values"] = minGw || find(/^vcruntime140\.dll$/i) ? { "runtime-version": "" } : {};
  const toolkit = find(/^(Qt\dGui|wxmsw\w+)\.dll$/i);
  if (toolkit || traits?.isConsole) return holds(toolkit, values);
  return runtime ? { reason: `${mainProgram} uses ${runtime}.`, values } : holds(minGw, values);
}

/** The first that matches wins: a Python app may hold Qt, and a service is a console program too. */
const SIGNS: Record<string, (clues: Clues) => Match | Promise<Match>> = {
  portable,
  electron: ({ find }) => holds(find(/^resources\/(app\.asar|app\/package\.json)$/i)),
  "windows-service": service,
  python,
  "dotnet-desktop": dotNet,
  "qt-cpp": native,
  "command-line": ({ traits, mainProgram }) =>
    traits?.isConsole ? { reason: `${mainProgram} is a console program.`, values: {} } : undefined,
};

function plugIn({ files }: PayloadListing): Suggestion | undefined {
  const library = files.find(({ path }) => /^[^/]+\.(dll|8bf|aex|asi)$/i.test(path));
  if (!library || files.some(({ path }) => /\.exe$/i.test(path))) return undefined;
  return { template: "plug-in", reason: `It holds ${library.path}, and no program to start.`, values: {} };
}

/** The shipped template that a payload looks like, if any. */
export async function suggestTemplate(
  payload: PayloadListing,
  mainProgram: string,
  open: OpenFile,
): Promise<Suggestion | undefined> {
  const sizes = new Map(payload.files.map(({ path, size }) => [path, size]));
  if (!sizes.has(mainProgram)) return plugIn(payload);
  const folder = mainProgram.replace(/[^/]*$/, "");
  const paths = [...sizes.keys()].filter((path) => path.startsWith(folder));
  const stem = mainProgram.replace(/\.exe$/i, "").toLowerCase();
  const clues: Clues = {
    mainProgram,
    traits: await readProgramTraits(open(mainProgram)),
    find: (pattern) => paths.find((path) => pattern.test(path.slice(folder.length))),
    companion: (ending) => paths.find((path) => path.toLowerCase() === stem + ending),
    readText: async (path) => new TextDecoder().decode(await open(path)(0, MAX_TEXT_BYTES)),
    sizeOf: (path) => sizes.get(path),
  };
  for (const [template, sign] of Object.entries(SIGNS)) {
    const match = await sign(clues);
    if (match) return { template, ...match };
  }
  return undefined;
}
