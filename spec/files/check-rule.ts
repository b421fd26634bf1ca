import { exampleOf } from "../example-path";
import type { FileRule } from "../kinds/file-rule";
import { type Context, error, type Finding, warning } from "../kinds/kind";
import { toTyped } from "../text/template";
import { joinPath, pathFault } from "../text/windows-path";
import { windowsNameFault } from "../windows-names";
import { besideSource } from "./beside-setup";
import { clashesOf } from "./clashes";
import { anchored, excludePatterns } from "./excludes";
import { filePlan, type Rule, type Share } from "./file-plan";
import { pathFrom } from "./payload-tree";
import { contentOfFolder } from "./rule-content";

type Findings = Generator<Finding<FileRule>>;

/** The engine cannot write to a longer path. */
const MAX_PATH = 259;

export function isFontsFolder(destination: string): boolean {
  return /^\{(auto|common|user)?fonts\}\\?$/i.test(destination);
}

function* checkBeside(rule: Rule): Findings {
  const fault = pathFault(besideSource(rule).replace(/[*?](?=[^\\]*$)/g, "x"));
  if (rule.besidePath === "")
    yield error("besidePath", "missing-source", "Name the file, such as licence.key or *.lic.");
  else if (fault) yield error("besidePath", "invalid-path", fault);
}

/** The wildcard that stands for a comma can match a neighbour too, which would then be installed by no rule. */
function* checkCommas({ source, taken }: Share): Findings {
  for (const node of taken) {
    if (!source || !node.path.includes(",")) continue;
    const { cut } = contentOfFolder(source, [anchored(pathFrom(source, node))]);
    const other = [...cut].find((each) => !taken.has(each));
    const message = `Leaving "${node.path}" to its own rule also drops "${other?.path}". Take the comma out of the name.`;
    if (other) yield error("source", "ambiguous-comma", message);
  }
}

function* checkSource(rule: Rule, share: Share, context: Context): Findings {
  const { source, files, taken } = share;
  if (/\bskipifsourcedoesntexist\b/i.test(rule.moreFlags)) return;
  if (context.payload.files.length === 0) yield error("source", "no-files", "Add your program's files.");
  else if (!source) yield error("source", "missing-source", `"${rule.source}" is not among the files.`);
  else if (source.children && source.count > 0 && files.length === 0) {
    const isByPatterns = taken.size === 0 && excludePatterns(rule.excludes).length > 0;
    if (isByPatterns)
      yield error("excludes", "everything-excluded", "These patterns leave out every file of the rule.");
    else if (taken.size === 0) yield error("pattern", "nothing-matches", "No file in this folder fits the rule.");
  }
  yield* checkCommas(share);
}

export function* checkRule(rule: Rule, context: Context, isOneFile: boolean): Findings {
  const fault = pathFault(rule.destination);
  if (fault) yield error("destination", "invalid-path", fault);
  const nameFault = isOneFile && rule.newName && windowsNameFault(rule.newName);
  if (nameFault) yield error("newName", "invalid-file-name", `A file cannot have this name: ${nameFault}.`);

  if (rule.origin === "payload" && !isOneFile && /[\\/:"]/.test(rule.pattern)) {
    yield error("pattern", "invalid-pattern", "Give a pattern for names only, such as *.dll.");
  }

  const plan = filePlan(context);
  const share = plan.shareOf(rule.id);
  if (!share) return;
  yield* rule.origin === "beside" ? checkBeside(rule) : checkSource(rule, share, context);

  const clash = clashesOf(plan).get(rule.id);
  if (clash) {
    const message = `"${clash.own}" and "${clash.other}" would both become ${toTyped(clash.place)}. Move one, or give them different conditions.`;
    yield error("destination", "same-destination", message);
  }
  const length = joinPath(exampleOf(rule.destination, context), share.longest).length;
  if (length > MAX_PATH) {
    const message = `"${share.longest}" would get a path of ${length} characters. Setup fails beyond ${MAX_PATH}.`;
    yield warning("destination", "path-too-long", message);
  }
  const isShared = (rule.shared && !rule.temporary) || /^\{(sys|syswow64|sysnative|win)\}\\?$/i.test(rule.destination);
  if (isShared && rule.overwrite === "always") {
    const fix = { title: "Compare versions", values: { overwrite: "version" as const } };
    const message = "Other programs may use this file, and Setup would replace a newer version of it.";
    yield warning("overwrite", "downgrades-shared-file", message, fix);
  }
  if (isFontsFolder(rule.destination) && !isOneFile) {
    yield warning("source", "fonts-not-registered", "Windows learns of a font only if it has a rule of its own.");
  }
}
