import type { Spec } from "../schema";
import { PRODUCT_CONSTANTS, variableIn } from "../text/constants";
import { expandTemplate, literal, parseTemplate } from "../text/template";
import { SWITCHED_ON } from "../variables/symbol";
import type { ConfigurationEntry } from "./choose";
import { fillTemplate, fillText, type Resolve } from "./fill";
import { fromProduct } from "./product-values";

export type Defines = Readonly<Record<string, string>>;

export function fixedVariables({ variables }: Spec): Spec["variables"] {
  return variables.filter(({ type }) => type !== "runtime");
}

/** The spec with the values that the configuration and the defines set, the latter winning. */
export function withOverrides(spec: Spec, configuration: ConfigurationEntry | undefined, defines: Defines): Spec {
  const defined = new Map(Object.entries(defines).map(([name, text]) => [name.toLowerCase(), literal(text)]));
  const variables = spec.variables.map((variable) => {
    const value =
      defined.get(variable.name.toLowerCase()) ??
      configuration?.values.find((row) => row.variable === variable.id)?.value;
    if (variable.type === "runtime" || value === undefined) return variable;
    // A bare -D NAME turns a switch on, as it does for a script.
    if (variable.type === "flag" && defined.get(variable.name.toLowerCase()) === "")
      return { ...variable, value: SWITCHED_ON };
    return { ...variable, value, type: variable.type === "expression" ? ("text" as const) : variable.type };
  });
  const architecture = configuration?.architecture || spec.product.architecture;
  const mainProgram = configuration?.mainProgram || spec.product.mainProgram;
  const isSame = architecture === spec.product.architecture && mainProgram === spec.product.mainProgram;
  return {
    ...spec,
    product: isSame ? spec.product : { ...spec.product, architecture, mainProgram },
    variables: variables.some((variable, index) => variable !== spec.variables[index]) ? variables : spec.variables,
  };
}

/**
 * All that is known at build time, by constant, with variables' names in lower case. A variable that is made of
 * itself, or of something that only Setup knows, is left out, and checks report it.
 */
export function fixedValues(spec: Spec, configurationName: string): Map<string, string> {
  const variables = new Map(fixedVariables(spec).map(({ name, value }) => [`var:${name.toLowerCase()}`, value]));
  const values = new Map<string, string>();
  const started = new Set<string>();

  function compute(key: string): string | undefined {
    const source = variables.get(key);
    if (source === undefined) {
      return fromProduct(key, spec.product, configurationName, (text) => fillText(text, resolve));
    }
    const filled = fillTemplate(source, resolve);
    return parseTemplate(filled).every((part) => "text" in part) ? expandTemplate(filled, String) : undefined;
  }

  function resolve(constant: string): string | undefined {
    const key = keyOf(constant);
    if (!started.has(key)) {
      started.add(key);
      const value = compute(key);
      if (value !== undefined) values.set(key, value);
    }
    return values.get(key);
  }

  for (const key of [...PRODUCT_CONSTANTS.map(({ name }) => name), ...variables.keys()]) resolve(key);
  return values;
}

function keyOf(constant: string): string {
  return variableIn(constant) ? constant.toLowerCase() : constant;
}

export function resolverOf(values: ReadonlyMap<string, string>): Resolve {
  return (constant) => values.get(keyOf(constant));
}
