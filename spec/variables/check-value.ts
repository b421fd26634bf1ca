import { type Context, error, type Finding, warning } from "../kinds/kind";
import type { Spec } from "../schema";
import { variableIn } from "../text/constants";
import { numberedIfTaken } from "../text/numbered";
import { chainTo, constantsOfValue, isSecret } from "./dependencies";
import { isFixed, isVariableName, NAME_RULE, namedValues } from "./find-variable";
import { missingIn } from "./sources";
import type { NamedValueFields } from "./value-fields";

type Item = NamedValueFields & { id: string };
type Findings = Generator<Finding<NamedValueFields>>;

const ENGINE_SWITCHES = new Set(
  `help sp- silent verysilent suppressmsgboxes allusers currentuser log nocancel norestart restartexitcode
  closeapplications nocloseapplications forcecloseapplications noforcecloseapplications logcloseapplications
  restartapplications norestartapplications loadinf saveinf lang dir group noicons type components tasks mergetasks
  password sl5 spawnwnd notifywnd debugwnd detachedmsg initprocwnd secondphase firstphasewnd`.split(/\s+/),
);

/** `base`, or with a number after it if a field or a variable has that name. */
export function freeName(base: string, spec: Spec): string {
  const taken = new Set(namedValues(spec).map(({ entry }) => entry.name.toLowerCase()));
  return numberedIfTaken(base, (name) => taken.has(name.toLowerCase()));
}

export function* checkName({ id, name }: Item, { spec }: Context): Findings {
  const rename = (base: string): Finding<NamedValueFields>["fix"] => {
    const free = freeName(base, spec);
    return { title: `Name it ${free}`, values: { name: free } };
  };
  if (!isVariableName(name)) {
    const usable = name.replace(/\W/g, "").replace(/^[\d_]+/, "");
    yield error("name", "invalid-variable-name", NAME_RULE, rename(usable.slice(0, 60) || "Value"));
    return;
  }
  const first = namedValues(spec).find(({ entry }) => entry.name.toLowerCase() === name.toLowerCase());
  if (first && first.entry.id !== id) {
    const message = `A ${first.list === "controls" ? "field" : "variable"} is already named ${first.entry.name}.`;
    yield error("name", "duplicate-variable-name", message, rename(name));
  }
}

export function* checkCycle({ name }: Item, { spec }: Context): Findings {
  const chain = chainTo(name, (constant) => variableIn(constant)?.toLowerCase() === name.toLowerCase(), spec);
  if (!chain) return;
  const steps = chain.map((constant) => variableIn(constant) ?? "the install folder");
  yield error("value", "circular-variable", `${name} is made of itself: it needs ${steps.join(", which needs ")}.`);
}

function* checkSwitch({ id, name, switch: switchName }: Item, spec: Spec): Findings {
  const wanted = switchName.toLowerCase();
  if (!/^[a-z][\w.-]*$/.test(wanted)) {
    const bare = switchName.replace(/=.*|[^\w.-]/g, "").replace(/^[^a-z]+/i, "") || name;
    const message = "Write a switch without its slash, in letters, digits, dots and dashes.";
    yield error("switch", "invalid-switch", message, { title: `Use ${bare}`, values: { switch: bare } });
    return;
  }
  const first = namedValues(spec).find((other) => !isFixed(other) && other.entry.switch.toLowerCase() === wanted);
  if (ENGINE_SWITCHES.has(wanted)) {
    const fix = { title: `Use App${switchName}`, values: { switch: `App${switchName}` } };
    yield warning("switch", "engine-switch", `Setup has a switch /${switchName} of its own, and acts on it too.`, fix);
  } else if (first && first.entry.id !== id) {
    yield warning("switch", "duplicate-switch", `/${switchName} sets ${first.entry.name} too.`);
  }
  if (isSecret(name, spec)) {
    const message = `Setup's log shows its command line, and so a secret passed as /${switchName}. An environment variable as a source stays out of it.`;
    yield warning("switch", "secret-in-log", message);
  }
}

/** The faults of a field or of a variable that Setup finds. */
export function* checkValue(item: Item, context: Context): Findings {
  yield* checkName(item, context);
  yield* checkCycle(item, context);
  if (item.switch !== "") yield* checkSwitch(item, context.spec);
  for (const message of item.sources.flatMap((source) => missingIn(source) ?? [])) {
    yield error("sources", "incomplete-source", message);
  }
  if (constantsOfValue(item).includes("uninstallexe")) {
    const message = "Values are settled before Setup names its uninstaller. Use {uninstallexe} in the entry itself.";
    yield error("value", "too-early", message);
  }
}
