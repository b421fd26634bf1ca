import { MAX_NESTING } from "@/compiler/limits";
import { holds } from "../conditions/holds";
import { productValue } from "../configurations/product-values";
import { defaultOf } from "../kinds/control";
import { install } from "../kinds/install";
import { withFallbacks } from "../kinds/kind";
import { reusedMessageIn } from "../languages/shown-in-trial";
import { findConstant, takesArguments, variableIn } from "../text/constants";
import { toFileName } from "../text/file-name";
import { expandTemplate } from "../text/template";
import type { Trial } from "../trial/trial";
import { settledAnswer } from "../wizard/answers";
import { standardPageOf } from "../wizard/standard-pages";
import { isSecret } from "./dependencies";
import { askFor, expandArguments, switchIn } from "./expand-arguments";
import { findVariable, isFixed } from "./find-variable";
import type { Finder } from "./finders";
import { sourceIn } from "./sources";
import { onTypicalPc } from "./typical-pc";

/** `open` holds the constants that are being expanded, so that a cycle ends. */
type Scope = { trial: Trial; open: readonly string[]; blank?: (name: string) => string };

const beingAsked = new Set<string>();

/** A condition starts a scope of its own, so a cycle through it must end here. */
function looksUp({ id, condition }: Finder, trial: Trial): boolean {
  if (beingAsked.has(id)) return false;
  beingAsked.add(id);
  try {
    return holds(condition, trial);
  } finally {
    beingAsked.delete(id);
  }
}

function proposedValue(name: string, scope: Scope): string {
  const { trial } = scope;
  const { spec } = trial.context;
  const named = findVariable(spec, name);
  if (!named) return "";
  const { entry } = named;
  if (isFixed(named)) return expand(entry.value, scope);
  const given = entry.switch === "" ? undefined : switchIn(trial, entry.switch);
  if (given !== undefined) return given;
  const canRecall = trial.installedVersion !== "" && entry.remember && !isSecret(name, spec);
  let found = canRecall ? askFor(trial, `${entry.name} in the installed version`) : "";
  const sources = named.list !== "recipes" || looksUp(named.entry, trial) ? entry.sources : [];
  for (const source of sources) found ||= sourceIn(trial, source, (template) => expand(template, scope));
  return found || expand(named.list === "controls" ? defaultOf(named.entry) : entry.value, scope);
}

function settledValue(name: string, scope: Scope): string {
  const named = findVariable(scope.trial.context.spec, name);
  const value = proposedValue(name, scope);
  return named?.list === "controls" ? settledAnswer(named.entry, value) : value;
}

function expandConstant(constant: string, outer: Scope): string {
  if (outer.open.includes(constant.toLowerCase()) || outer.open.length > MAX_NESTING) return "";
  const scope = { ...outer, open: [...outer.open, constant.toLowerCase()] };
  const { trial } = scope;
  const { context } = trial;
  const variable = variableIn(constant);
  if (variable) {
    const key = variable.toLowerCase();
    const value = Object.hasOwn(trial.entered, key) ? trial.entered[key] : settledValue(variable, scope);
    return value || (scope.blank?.(variable) ?? "");
  }
  const reused = constant.startsWith("msg:") ? reusedMessageIn(trial, constant.slice(4)) : undefined;
  if (reused !== undefined) return reused;
  if (takesArguments(constant)) return expandArguments(constant, trial, (source) => expand(source, scope));
  const settings = (): { folder: string; fileName: string } => withFallbacks(install, context.spec.install, context);
  switch (constant) {
    case "app":
      return trial.folder ?? expand(settings().folder, scope).replace(/(?<!:)\\+$/, "");
    case "uninstallexe":
      return expand("{app}\\unins000.exe", scope);
    case "srcexe":
      return `${expand("{src}", scope)}\\${settings().fileName}.exe`;
    case "group":
      return expand("{autoprograms}\\{groupname}", scope);
    case "groupname":
      return (
        trial.group ??
        (expand(standardPageOf(context.spec, "startMenu").group, scope) || toFileName(context.spec.product.name))
      );
    case "language":
      return trial.language;
  }
  const known = productValue(constant, context.spec) ?? onTypicalPc(constant, trial);
  const label = findConstant(constant)?.label;
  return known ?? (label ? `‹${label}›` : `{${constant}}`);
}

function expand(source: string, scope: Scope): string {
  return expandTemplate(source, (constant) => expandConstant(constant, scope));
}

/** What `SsVar_Get` would give in the trial. */
export function valueIn(trial: Trial, name: string): string {
  return variableIn(`var:${name}`) ? expandConstant(`var:${name}`, { trial, open: [] }) : "";
}

/** What a template would come to in the trial. `blank` gives a stand-in for a variable that is empty. */
export function expandIn(trial: Trial, source: string, blank?: (name: string) => string): string {
  return expand(source, { trial, open: [], blank });
}
