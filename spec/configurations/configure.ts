import { LIST_NAMES, SECTION_NAMES } from "../kinds";
import { install } from "../kinds/install";
import { type Entry, withFallbacks } from "../kinds/kind";
import { entryKindOf, kindOf } from "../parts";
import type { Spec } from "../schema";
import { type ConfigurationEntry, configurationForVersion, findConfiguration, origins } from "./choose";
import { dropImpossible } from "./drop-impossible";
import { type Defines, fixedValues, resolverOf, withOverrides } from "./fixed-values";
import { remember, type Setting, settle } from "./settle";

/** Which variant of a project to build, by id or name. `defines` override its fixed variables by name. */
export type BuildTarget = { configuration?: string; defines?: Defines };

const NO_FILES = { payload: { files: [], emptyFolders: [] }, assets: [] };

/** Without `.exe`. */
export function installerName(spec: Spec): string {
  return withFallbacks(install, spec.install, { ...NO_FILES, spec }).fileName;
}

function choose(spec: Spec, { configuration, defines = {} }: BuildTarget): ConfigurationEntry | undefined {
  const named = configuration ? findConfiguration(spec, configuration) : undefined;
  if (named || spec.configurations.length === 0) return named;
  const version = fixedValues(withOverrides(spec, undefined, defines), "").get("product:version");
  return configurationForVersion(spec, version ?? "");
}

function build(stored: Spec, configuration: ConfigurationEntry | undefined, defines: Defines): Spec {
  const overridden = withOverrides(stored, configuration, defines);
  const values = fixedValues(overridden, configuration?.name ?? "");
  const setting: Setting = {
    key: JSON.stringify([configuration?.id, ...values]),
    resolve: resolverOf(values),
    configuration: configuration?.id ?? "",
  };
  const spec = { ...overridden };
  for (const section of SECTION_NAMES) {
    Object.assign(spec, { [section]: settle(kindOf({ section }), spec[section], setting) });
  }
  for (const list of LIST_NAMES) {
    const entries: Entry[] = spec[list];
    const settled = remember(entries, setting.key, () => {
      const after = entries.map((entry) => settle(entryKindOf(list, entry), entry, setting));
      return after.some((entry, index) => entry !== entries[index]) ? after : entries;
    });
    Object.assign(spec, { [list]: settled });
  }
  const suffix = spec.configurations.find(({ id }) => id === configuration?.id)?.suffix;
  if (suffix) {
    const fileName = installerName(spec) + suffix;
    spec.install = remember(spec.install, `named ${fileName}`, () => ({ ...spec.install, fileName }));
  }
  const configured = dropImpossible(spec);
  origins.set(configured, { stored, configuration });
  return configured;
}

/**
 * The spec as one build sees it: fixed variables filled in, and without what belongs to other configurations. What does
 * not change keeps its identity. A spec that is configured already stays as it is, unless a target is given.
 */
export function configure(spec: Spec, target?: BuildTarget): Spec {
  const origin = origins.get(spec);
  if (origin && !target) return spec;
  const stored = origin?.stored ?? spec;
  const configuration = choose(stored, target ?? {});
  const defines = target?.defines ?? {};
  return remember(stored, JSON.stringify([configuration?.id, defines]), () => build(stored, configuration, defines));
}
