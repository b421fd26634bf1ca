import { stringify } from "yaml";
import { z } from "zod";
import { UserError } from "../errors";
import type { InstallerFacts } from "./installer-facts";

const MANIFEST_VERSION = "1.10.0";
const LOCALE = "en-US";
const RESTART_CODE = 3010;
const WEB_ADDRESS = /^[Hh][Tt][Tt][Pp][Ss]?:\/\/\S{1,2040}$/;
/** winget makes folder names of identifiers and versions. */
const NOT_IN_NAMES = /[\\/:*?"<>|\p{Cc}]/gu;

function isIdentifier(text: string): boolean {
  const parts = text.split(".");
  const fits = (part: string): boolean => /^\S{1,32}$/.test(part) && part.search(NOT_IN_NAMES) < 0;
  return text.length <= 128 && parts.length >= 2 && parts.length <= 8 && parts.every(fits);
}

/** What winget asks for and a design does not say. */
export const wingetOptionsSchema = z.object({
  installerUrl: z
    .string()
    .regex(WEB_ADDRESS, "The download address must start with https:// and hold no space.")
    .optional()
    .describe("Where people download the installer. By default, the build's public link."),
  packageIdentifier: z
    .string()
    .refine(isIdentifier, "A package identifier is like Publisher.Product: 2 to 8 parts of up to 32 characters.")
    .optional()
    .describe("By default, made of the publisher and the name."),
  license: z
    .string()
    .trim()
    .refine((text) => [...text].length >= 3 && text.length <= 512, "A licence's name has 3 to 512 characters.")
    .optional()
    .describe("Such as MIT or Proprietary."),
});

export type WingetOptions = z.infer<typeof wingetOptionsSchema>;

/** For what people type. Each message names its field in words. */
export function parseWingetOptions(input: unknown): WingetOptions {
  const { data, error } = wingetOptionsSchema.safeParse(input);
  if (data) return data;
  throw new UserError("invalid", error.issues.map(({ message }) => message).join(" "));
}

export type WingetManifest = { identifier: string; files: { name: string; text: string }[]; notices: string[] };

type Built = { fileName: string; sha256: string; notes: string; finishedAt: Date };

/** Cut to the most that the schema allows. Undefined if it is too short. */
function fitted(text: string, least: number, most: number): string | undefined {
  const characters = [...text.trim()];
  return characters.length < least ? undefined : characters.slice(0, most).join("");
}

function identifierOf({ publisher, name }: InstallerFacts): string {
  const part = (text: string): string | undefined =>
    fitted(text.replace(/ \p{L}/gu, (start) => start.toUpperCase()).replace(/[^\p{L}\p{N}+_-]/gu, ""), 1, 32);
  return `${part(publisher) ?? "Unknown"}.${part(name) ?? "App"}`;
}

function* noticesFor(facts: InstallerFacts, { installerUrl, license }: WingetOptions): Generator<string> {
  if (!installerUrl)
    yield "The download address is a stand-in. Give one, or share the build by a link that never expires.";
  else if (!/^https:/i.test(installerUrl)) yield "winget's community repository takes only https:// addresses.";
  if (!license) yield 'The licence is given as "Not specified".';
  if (!fitted(facts.publisher, 2, 256)) yield 'The product names no publisher, so it is given as "Unknown".';
  if (facts.version.search(NOT_IN_NAMES) >= 0)
    yield "The version holds characters that winget forbids. They became hyphens.";
  if (!facts.productCode)
    yield "The installer has no fixed entry under Installed apps, so winget may not find it to upgrade.";
}

function installerPart(facts: InstallerFacts, built: Built, url: string, version: string): object {
  const { architecture, scope, productCode } = facts;
  const scopes = scope === "either" ? (["machine", "user"] as const) : [scope];
  const switchesFor = (each: string): string[] => [
    ...(scope === "either" ? [each === "machine" ? "/ALLUSERS" : "/CURRENTUSER"] : []),
    // Without it, Setup ends with 0 even when Windows must restart.
    `/RESTARTEXITCODE=${RESTART_CODE}`,
  ];
  return {
    InstallerType: "inno",
    UpgradeBehavior: "install",
    ProductCode: fitted(productCode, 1, 255),
    ReleaseDate: built.finishedAt.toISOString().slice(0, 10),
    AppsAndFeaturesEntries: version === facts.version ? undefined : [{ DisplayVersion: fitted(facts.version, 1, 128) }],
    ExpectedReturnCodes: [{ InstallerReturnCode: RESTART_CODE, ReturnResponse: "rebootRequiredToFinish" }],
    Installers: scopes.map((each) => ({
      Architecture: architecture,
      Scope: each,
      InstallerUrl: url,
      InstallerSha256: built.sha256.toUpperCase(),
      InstallerSwitches: { Custom: switchesFor(each).join(" ") },
      ElevationRequirement: each === "machine" ? "elevatesSelf" : undefined,
    })),
  };
}

function localePart(facts: InstallerFacts, { notes }: Built, { license }: WingetOptions): object {
  const name = fitted(facts.name, 2, 256) ?? `${facts.name.trim()} app`.trim();
  return {
    PackageLocale: LOCALE,
    Publisher: fitted(facts.publisher, 2, 256) ?? "Unknown",
    PublisherUrl: WEB_ADDRESS.test(facts.website) ? facts.website : undefined,
    PackageName: name,
    License: license ?? "Not specified",
    Copyright: fitted(facts.copyright, 3, 512),
    ShortDescription: fitted(facts.description, 3, 256) ?? fitted(`Installs ${name}`, 3, 256),
    ReleaseNotes: fitted(notes, 1, 10_000),
  };
}

/** The three files that winget's community repository asks for. */
export function wingetManifest(facts: InstallerFacts, built: Built, options: WingetOptions): WingetManifest {
  const identifier = options.packageIdentifier ?? identifierOf(facts);
  const version = fitted(facts.version.replace(NOT_IN_NAMES, "-"), 1, 128) ?? "0";
  const url = options.installerUrl ?? `https://example.invalid/${encodeURIComponent(built.fileName).slice(0, 2000)}`;
  function file(suffix: string, type: string, part: object): WingetManifest["files"][number] {
    const head = { PackageIdentifier: identifier, PackageVersion: version };
    const manifest = { ...head, ...part, ManifestType: type, ManifestVersion: MANIFEST_VERSION };
    const schema = `# yaml-language-server: $schema=https://aka.ms/winget-manifest.${type}.${MANIFEST_VERSION}.schema.json`;
    // Text is quoted wherever either version of YAML would take it for a number, a date or a truth value.
    return {
      name: `${identifier}${suffix}.yaml`,
      text: `${schema}\n\n${stringify(manifest, { lineWidth: 0, compat: "yaml-1.1" })}`,
    };
  }
  return {
    identifier,
    files: [
      file("", "version", { DefaultLocale: LOCALE }),
      file(".installer", "installer", installerPart(facts, built, url, version)),
      file(`.locale.${LOCALE}`, "defaultLocale", localePart(facts, built, options)),
    ],
    notices: [...noticesFor(facts, options)],
  };
}
