import { choice, initialValues, toggle, wording } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { pathFault } from "../../text/windows-path";
import { checkValue } from "../../variables/check-value";
import { declareValue } from "../../variables/declare-value";
import { findersOf, usualFolder } from "../../variables/finders";
import { SOURCE_FIELDS, type Source } from "../../variables/source-fields";
import { sourceCode } from "../../variables/sources";
import { valueCode } from "../../variables/value-code";
import { valueFields } from "../../variables/value-fields";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";

function from(type: Source["type"], values = {}): Source[] {
  return [{ ...initialValues(SOURCE_FIELDS[type].fields), id: type, type, ...values } as Source];
}

const group = "More";

export const findValue: Recipe = defineRecipe({
  label: "Find a value",
  help: "Reads a value from the registry or a file, for use anywhere.",
  area: "Configuration",
  keywords: "read detect look up variable registry json ini environment",
  isEarly: true,
  notes: [
    "The value is a variable, `{var:Name}`, from the first page on. Its sources are tried in order. Where the " +
      "condition does not hold, it has its fallback.",
    "The log says why a file gave nothing: it is missing, has a mistake in some line, or lacks the place. If Setup " +
      "is to stop, it says so too, before the wizard opens, and ends with exit code 1.",
    "As the install folder it is only a proposal: `/DIR`, the folder of the installed version and what people enter " +
      "all win. With either of the first two, Setup does not stop.",
  ],
  fields: {
    name: { ...valueFields.name, initial: "Found" },
    sources: { ...valueFields.sources, label: "Look in", help: "The first that gives a value wins.", group: undefined },
    isFolder: toggle({ label: "Propose it as the install folder" }, false),
    ifNotFound: choice({ label: "If nothing is found" }, [
      { value: "fallback", label: "Use a fallback" },
      { value: "stop", label: "Stop Setup" },
    ]),
    value: { ...valueFields.value, label: "Fallback" },
    message: wording({ label: "Message", help: "Setup adds what was wrong with a file." }, "text", true),
    switch: { ...valueFields.switch, group },
    switchHelp: { ...valueFields.switchHelp, group },
    remember: { ...valueFields.remember, group, initial: false as boolean },
    secret: toggle({ label: "Keep it secret", help: "Never remembered, like a password.", group }, false),
  },
  presets: [
    {
      label: "Find the install folder",
      help: "Proposes the folder of a program that yours extends, from the registry.",
      keywords: "plugin add-on host directory",
      values: { name: "HostFolder", isFolder: true, sources: from("registry", { name: "InstallDir" }) },
    },
    {
      label: "Take the install folder from a JSON file",
      help: "Proposes a folder that another program's settings name.",
      values: { name: "JsonFolder", isFolder: true, sources: from("json") },
    },
    {
      label: "Find a service's folder",
      help: "Takes it from a command line in the registry.",
      keywords: "ImagePath",
      values: {
        name: "ServiceFolder",
        sources: from("commandLine", { key: "SYSTEM\\CurrentControlSet\\Services\\Spooler", name: "ImagePath" }),
      },
    },
    {
      label: "Find the default browser",
      help: "Gives the program that is chosen in Windows' settings.",
      values: { name: "Browser", sources: from("browser") },
    },
    {
      label: "Read a bundled INI file",
      help: "Takes a text from a file that Setup carries but does not install.",
      values: { name: "Text", sources: from("bundledIni") },
    },
  ],
  example: { name: "Browser", sources: from("browser") },
  title: ({ name, isFolder }) => (isFolder ? "Find the install folder" : name && `Find ${name}`),
  detail: ({ sources }) => sources.map(({ type }) => SOURCE_FIELDS[type].label).join(", "),
  fallbacks: ({ isFolder }, { spec }) => (isFolder ? { value: usualFolder(spec) } : {}),
  unused: ({ ifNotFound, condition, switch: switchName, secret }) => [
    ...(ifNotFound === "stop" ? [] : ["message" as const]),
    ...(ifNotFound === "stop" && !condition ? ["value" as const] : []),
    ...(switchName ? [] : ["switchHelp" as const]),
    ...(secret ? ["remember" as const] : []),
  ],

  *check(item, context) {
    const { spec } = context;
    yield* checkValue(item, context);
    if (item.sources.length === 0) yield error("sources", "incomplete-source", "Add a source to look in.");
    if (!item.isFolder) return;
    const fault = pathFault(item.value);
    if (fault) yield error("value", "invalid-path", fault, { title: "Use the usual folder", values: { value: "" } });
    if (findersOf(spec).find(({ isFolder }) => isFolder)?.id !== item.id) {
      const message = "Another recipe proposes the install folder. Add your sources to that one.";
      yield error("isFolder", "repeated-recipe", message, { title: "Only find it", values: { isFolder: false } });
    } else if (spec.install.folder && !spec.install.folder.toLowerCase().includes(`{var:${item.name.toLowerCase()}}`)) {
      const edits = [{ type: "set", section: "install", values: { folder: "" } } as const];
      const message = "The project names an install folder of its own, which wins over this one.";
      yield warning("isFolder", "folder-not-used", message, { title: "Use the folder that is found", edits });
    }
  },

  *emit(item, context) {
    yield* declareValue(item, { secret: item.secret, condition: item.condition }, context);
    if (item.ifNotFound !== "stop") return;
    const given = item.switch ? [pascal`SsSwitch_Value(${item.switch})`] : [];
    const recalled = item.remember ? [pascal`SsMemory_Find(${item.name})`] : [];
    const found = [...given, ...recalled, ...item.sources.map(sourceCode)];
    const require = pascal`SsFound_Require(${found}, ${item.name}, ${valueCode(item.message)});`;
    const unlessGiven = pascal`if not SsInstalled_Exists and not SsSwitch_Has('DIR') then\n  ${require}`;
    yield inPhase("start", item, context, pascal`SsFound_Reasons := '';`, item.isFolder ? unlessGiven : require);
  },
});
