import type { Spec } from "../schema";

export type ConfigurationEntry = Spec["configurations"][number];

/** For each spec that `configure` gave: what it was made from. */
export const origins = new WeakMap<Spec, { stored: Spec; configuration?: ConfigurationEntry }>();

/** The configuration that a configured spec follows. */
export function configurationOf(configured: Spec): ConfigurationEntry | undefined {
  return origins.get(configured)?.configuration;
}

export function findConfiguration({ configurations }: Spec, idOrName: string): ConfigurationEntry | undefined {
  return (
    configurations.find(({ id }) => id === idOrName) ??
    configurations.find(({ name }) => name.toLowerCase() === idOrName.toLowerCase())
  );
}

/** The configuration whose suffix the version has, such as `-beta` in `2.0-beta.3`. The longest suffix wins. */
export function configurationForVersion({ configurations }: Spec, version: string): ConfigurationEntry | undefined {
  const ends = [version, version.replace(/[.\d]+$/, "")].map((end) => end.toLowerCase());
  const matching = configurations
    .filter(({ versionSuffix }) => versionSuffix && ends.some((end) => end.endsWith(versionSuffix.toLowerCase())))
    .sort((a, b) => b.versionSuffix.length - a.versionSuffix.length);
  return matching[0] ?? configurations.find(({ versionSuffix }) => versionSuffix === "") ?? configurations[0];
}
