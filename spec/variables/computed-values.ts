import type { CompilerHost } from "@/compiler/host/host";
import { type BuildTarget, configure } from "../configurations/configure";
import { emitScript } from "../emit/emit-script";
import { sourceLineOf } from "../import/script-line";
import { Stepper } from "../import/stepper";
import { type PayloadListing, PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { literal } from "../text/template";

type Surroundings = { host: CompilerHost; payload: PayloadListing; target?: BuildTarget; now?: number };

/**
 * The spec with what its computed variables come to now. Checks and file rules work with those values, so a build
 * renews them first. `host` holds the project's folder; its script is not read.
 */
export function withComputedValues(spec: Spec, { host, payload, target, now = Date.now() }: Surroundings): Spec {
  if (!configure(spec, target).variables.some(({ type }) => type === "expression")) return spec;
  const { text } = emitScript(spec, payload, target);
  const stepper = new Stepper({ host, script: PROJECT_LAYOUT.script, now });
  const computed = new Map(
    spec.variables.filter(({ type }) => type === "expression").map(({ name }) => [name.toLowerCase(), name]),
  );
  const values = new Map<string, string>();
  function note(name: string | undefined): void {
    const value = name && !values.has(name) ? stepper.evaluate(name) : undefined;
    if (name && value !== undefined) values.set(name, literal(String(value ?? "")));
  }
  for (const line of text.split("\r\n")) {
    // Script text may define a name anew, so its value is the one at its first use.
    const isUsed =
      stepper.session.main.conditionals.isActive && !stepper.session.main.recording && !/^\s*[;#]/.test(line);
    for (const [, name = ""] of isUsed ? line.matchAll(/\{#(?:emit )?(\w+)\}/g) : [])
      note(computed.get(name.toLowerCase()));
    stepper.run(sourceLineOf(line, PROJECT_LAYOUT.script));
  }
  for (const name of computed.values()) note(name);
  const variables = spec.variables.map((variable) => {
    const value = variable.type === "expression" ? values.get(variable.name) : undefined;
    return value === undefined || value === variable.value ? variable : { ...variable, value };
  });
  return { ...spec, variables };
}
