import type { Values } from "../../kinds/fields";
import { type Context, type Entry, withFallbacks } from "../../kinds/kind";
import type { Part } from "../../parts";
import { type Effect, effect, HARMLESS, sentences } from "./effect";
import { commandLine, isInOwnFolder, settings, words } from "./words";

/** `told` gives fields under their labels. */
type Reading = { item: Entry; context: Context; part: Part; told(...names: string[]): string };

type DescribeRecipe = (reading: Reading) => Effect[];

/** One effect, with the fields that say how far it goes. */
function says(group: Effect["group"], title: string, note: string, ...names: string[]): DescribeRecipe {
  return ({ told }) => [effect(group, title, note, told(...names))];
}

/** The same for a change that has Windows start a program. */
function starts(title: string, ...names: string[]): DescribeRecipe {
  return ({ item, told }) => [
    effect("system", title, `${commandLine(item.program, item.arguments)}\n${told(...names)}`),
  ];
}

function download({ address, sha256 }: Values, what: string, ...notes: string[]): Effect {
  const check = sha256 ? `Only a file with the SHA-256 ${words(sha256)} is taken.` : "No checksum is set for it.";
  return effect("downloads", `Downloads ${what}`, `${words(address)}\n${sentences(...notes, check)}`);
}

function fileOf({ origin, fileName, bundledFile, path }: Values): string {
  if (origin === "path") return words(path) || "[Your main program]";
  return origin === "download" ? `[Downloaded] ${fileName}` : `[Your files]\\${bundledFile}`;
}

function runs(item: Values, what: string, when: string): Effect[] {
  const command = sentences(fileOf(item), words(item.arguments));
  const notes = sentences(
    when,
    !!item.silentArguments && `A silent install adds ${words(item.silentArguments)}.`,
    !!item.needsAdmin && "It gets administrator rights.",
    !!item.hideWindow && "Its window is hidden.",
  );
  const fetched = item.origin === "download" ? [download(item, what)] : [];
  return [...fetched, effect("programs", `Runs ${what}`, `${command}\n${notes}`)];
}

const IF_MISSING = "Before your files are copied, if the PC lacks it. It stays after uninstalling.";

/** The usual address differs by architecture, and only that address vouches for the name. */
const runtime: DescribeRecipe = ({ context, part: { kind, item: stored } }) => {
  const { spec } = context;
  const architectures = [spec.product, ...spec.configurations].map(({ architecture }) => architecture);
  const isUsual = stored.origin === "download" && stored.address === "";
  const what = isUsual ? `Microsoft's installer of the ${kind.label}` : `a program said to be the ${kind.label}`;
  return [...new Set(architectures)].flatMap((architecture) => {
    if (architecture === "") return [];
    const built = { ...context, spec: { ...spec, product: { ...spec.product, architecture } } };
    const item = withFallbacks(kind, stored, built);
    const follows = isUsual && stored.architecture === "project" && "The address follows your program's architecture.";
    return runs(item, what, IF_MISSING).map((told) =>
      told.group === "downloads" ? download(item, what, "Only if the PC lacks it.", follows || "") : told,
    );
  });
};

const editsFile: DescribeRecipe = ({ item, told }) => {
  const group = isInOwnFolder(String(item.file)) ? "files" : "system";
  return [effect(group, `Changes the file ${words(item.file)}`, told("changes", "onUninstall"))];
};

function placeOf(path: Values[string] | undefined): Effect["group"] {
  return isInOwnFolder(String(path)) ? "files" : "system";
}

/** Every recipe must be here. */
export const RECIPE_EFFECTS: Record<string, DescribeRecipe | typeof HARMLESS> = {
  checkVersion: HARMLESS,
  keepChoices: HARMLESS,
  findValue: HARMLESS,
  folderRules: HARMLESS,
  passwordFirst: HARMLESS,
  notice: HARMLESS,

  closeApp: ({ item, told }) => [
    effect(
      "removals",
      `Closes programs that run from the install folder, before an upgrade${item.atUninstall ? " or uninstall" : ""}`,
      "People are asked first, unless the run is silent.",
      told("programs", "ifItStays"),
    ),
    ...(item.restart
      ? [effect("programs", "Starts your program again after a silent upgrade", commandLine("", item.arguments))]
      : []),
  ],
  removeDropped: says(
    "removals",
    "Deletes what earlier versions installed and this one lacks",
    "Files that people made or changed stay.",
    "keep",
  ),
  removePrevious: says("removals", "Uninstalls the previous version first", "It runs that version's uninstaller."),
  removeProduct: ({ item, told }) => [
    effect(
      "removals",
      "Uninstalls another product",
      "It runs that product's uninstaller, and nothing brings the product back.",
      told(...(item.findBy === "name" ? ["name", "publisher"] : ["code"]), "arguments"),
    ),
  ],
  leaveGroup: says("removals", "Deletes your old shortcuts from a Start menu folder", "", "oldName"),
  userData: says(
    "removals",
    "Offers to delete settings and data at uninstall",
    "They stay unless people agree, or give /DELETEDATA.",
    "paths",
    "keys",
  ),
  keepSettings: says("files", "Sets settings aside during an upgrade, and puts them back", "", "paths", "keys"),
  patch: says("files", "Replaces files of the installed version", "It installs nowhere else.", "from", "upTo"),
  backUp: ({ item, told }) => [
    effect(placeOf(item.folder), "Keeps copies of the files that it replaces", told("folder", "atUninstall")),
  ],
  uninstallMedia: says("files", "Installs a file for the uninstaller's use", "", "picture", "document", "file"),

  visualCpp: runtime,
  netDesktop: runtime,
  netFramework: runtime,
  webView: runtime,
  prerequisite: ({ item }) => runs(item, `a program said to install “${words(item.name)}”`, IF_MISSING),
  runProgram: ({ item }) => runs(item, "a program", `On every install, ${item.moment} your files are copied.`),
  downloadFile: ({ item }) => [
    download(item, "a file"),
    effect(placeOf(item.folder), "Installs a downloaded file", `${words(item.folder)}\\${item.fileName}`),
  ],
  unpackArchive: ({ item }) => [
    ...(item.origin === "download" ? [download(item, "an archive")] : []),
    effect(placeOf(item.folder), "Installs the files of an archive", `From ${fileOf(item)} to ${words(item.folder)}`),
  ],

  addToPath: ({ item, told }) => [
    effect(
      "system",
      `Adds ${words(item.folder)} to ${/^path$/i.test(String(item.variable)) ? "PATH" : item.variable}`,
      "Windows and other programs look there for what to run.",
      told("scope", "position"),
    ),
  ],
  environmentVariable: says("system", "Sets an environment variable", "", "name", "value", "scope"),
  service: (reading) =>
    starts(
      "Installs a Windows service, which runs in the background",
      ...["name", "start", "account", ...(reading.item.account === "named" ? ["user"] : [])],
    )(reading),
  firewallRule: ({ item, told }) => [
    effect(
      "system",
      item.action === "allow" ? "Lets connections through the firewall" : "Blocks connections in the firewall",
      `For ${item.anyProgram ? "any program" : commandLine(item.program)}, on ${item.ports ? `port ${words(item.ports)}` : "all ports"}.`,
      told("direction", "protocol", "networks"),
      `It replaces any rule named “${words(item.name)}”.`,
    ),
  ],
  fileType: starts("Registers a program for a type of file", "extensions", "claim", "scope"),
  urlProtocol: starts("Lets links, also on web pages, start a program", "protocol", "scope"),
  startAtSignIn: starts("Starts a program whenever someone signs in", "name", "scope"),
  scheduledTask: starts("Schedules a task", "name", "trigger", "runAs"),
  fonts: says("system", "Installs fonts", "", "source", "scope"),

  editJson: editsFile,
  editXml: editsFile,
  editIni: editsFile,
  editText: editsFile,
  recordChoices: ({ item }) => [effect(placeOf(item.file), "Writes what people chose to a file", words(item.file))],

  portableMode: says(
    "files",
    "Can make a portable copy",
    "That copy has no uninstaller, shortcuts or registry values.",
    "folder",
    "marker",
  ),
  launcher: ({ item }) => runs(item, "a program in place of installing", "From a temporary folder."),
  fixedSwitches: says("programs", "Starts itself again with switches", "They can skip every question.", "switches"),
};

export function recipeEffects(item: Entry, context: Context, part: Part): Effect[] {
  const describe = RECIPE_EFFECTS[String(item.type)];
  const told = (...names: string[]): string =>
    settings(part.kind, item, context, ...names.filter((name) => name !== "scope" || item.scope !== "install"));
  return describe === HARMLESS ? [] : (describe ?? unclassified)({ item, context, part, told });
}

function unclassified({ part: { kind }, told }: Reading): Effect[] {
  return [effect("system", kind.label, told(...Object.keys(kind.fields)))];
}
