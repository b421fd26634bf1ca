import type { Context } from "./kinds/kind";
import type { Trial } from "./trial/trial";
import { expandIn } from "./variables/expand";

/** A first install on a 64-bit PC, in which nothing is entered and nothing is found. */
export function typicalTrial(context: Context): Trial {
  const { product, install } = context.spec;
  return {
    context,
    architecture: product.architecture === "arm64" ? "arm64" : "x64",
    windows: [10, 0, 22631],
    installedVersion: "",
    language: "english",
    scope: install.scope === "user" ? "user" : "machine",
    silent: false,
    switches: {},
    components: new Set(),
    tasks: new Set(),
    entered: {},
    ask: () => "",
  };
}

/** What a template comes to on a typical PC, given the project's scope and architecture. */
export function exampleOf(source: string, context: Context): string {
  return source.includes("{") ? expandIn(typicalTrial(context), source, (name) => `‹${name}›`) : source;
}
