import { isRooted, resolvePath, splitPath } from "@/compiler/host/paths";
import { hasWildcard } from "@/compiler/host/wildcards";
import { configure } from "../configurations/configure";
import { payloadTree } from "../files/payload-tree";
import { contentOfFolder } from "../files/rule-content";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { expandTemplate } from "../text/template";
import { directiveOf, INLINE, tagOf } from "./script-line";
import { flagsIn, namesFiles, parametersOf } from "./written-parameters";

/** A payload path that a build will look for. Its last name may have wildcards. */
export type NeededSource = { path: string; recurses: boolean };

const OPTIONAL = /\bskipifsourcedoesntexist\b/i;

function* ofRules({ files }: Spec): Generator<NeededSource> {
  for (const { origin, source, pattern, depth, moreFlags } of files) {
    if (origin !== "payload" || OPTIONAL.test(moreFlags)) continue;
    const path = [source, pattern].filter(Boolean).join("/") || "*";
    yield { path, recurses: depth !== "none" && path !== source };
  }
}

function* ofNames(names: string, folder: string, isList: boolean, recurses = false): Generator<NeededSource> {
  for (const name of isList ? names.split(",") : [names]) {
    if (name.trim() === "" || /[:{]/.test(name) || isRooted(name)) continue;
    yield { path: resolvePath(folder, name.trim()), recurses };
  }
}

function* ofParameter(section: string, name: string, value: string, spec: Spec): Generator<NeededSource> {
  if (namesFiles(section, name, []))
    yield* ofNames(value, spec.imported.sourceFolder, /(Image|Messages)File$/i.test(name));
}

/** Only a build knows which branches are on, so lines in blocks do not count. */
function* ofText(text: string, startsIn: string, spec: Spec): Generator<NeededSource> {
  const { scriptFolder, sourceFolder } = spec.imported;
  const filled = (written: string): string =>
    written.replace(INLINE, (inline) => {
      const variable = spec.variables.find(({ name }) => `{#${name}}`.toLowerCase() === inline.toLowerCase());
      return variable ? expandTemplate(variable.value, String) : inline;
    });
  let [section, depth] = [startsIn, 0];
  for (const line of text.split("\n")) {
    const { name: directive, rest = "" } = directiveOf(line) ?? {};
    depth += Number(/^(if|sub)/.test(directive ?? "")) - Number(/^end(if|sub)/.test(directive ?? ""));
    section = tagOf(line) ?? section;
    if (depth > 0 || /^\s*(;|\/\/|\[|$)/.test(line)) continue;
    const read = directive === "include" ? rest : (/\{#file ([^}]*)\}/i.exec(line)?.[1] ?? "");
    const included = /^(?:SourcePath|AddBackslash\(SourcePath\)) *\+ *["']\\?([^"']*)["'] *(;|$)/i.exec(read)?.[1];
    if (included) yield* ofNames(included, scriptFolder, false);
    if (directive !== undefined || !/^(Setup|Files|Languages)$/.test(section)) continue;
    const parameters = parametersOf(section, line) ?? [];
    const flags = flagsIn(parameters, { inlines: new Map() });
    for (const { name, written } of parameters) {
      if (section !== "Files") yield* ofParameter(section, name, filled(written), spec);
      else if (namesFiles(section, name, flags) && !OPTIONAL.test(line))
        yield* ofNames(filled(written), sourceFolder, false, flags.includes("recursesubdirs"));
    }
  }
}

/** What an imported project's rules, settings, languages and script text name among its files. */
function* neededSources(stored: Spec): Generator<NeededSource> {
  const spec = configure(stored);
  yield* ofRules(spec);
  for (const { name, value, leftOut } of spec.directives) if (!leftOut) yield* ofParameter("Setup", name, value, spec);
  for (const { messagesFile, moreParameters } of spec.languages) {
    for (const { name, value } of [{ name: "MessagesFile", value: messagesFile }, ...moreParameters])
      yield* ofParameter("Languages", name, value, spec);
  }
  for (const { text, section } of spec.scriptTexts) yield* ofText(text, section, spec);
  for (const { text } of spec.code) yield* ofText(text, "Code", spec);
}

export function isSupplied({ path, recurses }: NeededSource, payload: PayloadListing): boolean {
  const tree = payloadTree(payload);
  if (!hasWildcard(path) && !recurses) return tree.find(path) !== undefined;
  const { folder, name: pattern } = splitPath(path);
  const top = tree.find(folder);
  if (!top?.children) return false;
  const { files, hasFolders } = contentOfFolder(top, [], { pattern, depth: recurses ? "all" : "none" });
  return files.length > 0 || (hasFolders && pattern === "*");
}

export function unsuppliedSources(spec: Spec, payload: PayloadListing): NeededSource[] {
  return [...neededSources(spec)].filter((source) => !isSupplied(source, payload));
}
