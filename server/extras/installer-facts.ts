import { crc32 } from "node:zlib";
import type { Header } from "@/compiler/engine/header";
import { constantsIn, expandTemplate, toTyped } from "@/spec/text/template";
import type { InstallerTables } from "./read-tables";

export type PackedFile = { place: string; size: number; sha256: string };

/** What an installer says of itself. A text that only Setup can work out, while it runs, is "". */
export type InstallerFacts = {
  name: string;
  version: string;
  publisher: string;
  website: string;
  copyright: string;
  description: string;
  /** The name of its key under Installed apps, or "" if it has none. */
  productCode: string;
  architecture: "x86" | "x64" | "arm" | "arm64";
  /** `either` means that /ALLUSERS and /CURRENTUSER choose. */
  scope: "machine" | "user" | "either";
  files: PackedFile[];
};

const MAX_KEPT_APP_ID = 57;
const SHORTENED_APP_ID = 48;

function fixedText(template: string): string {
  return constantsIn(template).length > 0 ? "" : expandTemplate(template, () => "");
}

/** The engine shortens a long App ID, unless that holds more than ASCII. */
export function productCodeOf(appId: string): string {
  if (appId.length <= MAX_KEPT_APP_ID || /[^ -~]/.test(appId)) return `${appId}_is1`;
  return `${appId.slice(0, SHORTENED_APP_ID)}~${crc32(appId).toString(16).toUpperCase().padStart(8, "0")}_is1`;
}

/** The widest one that the expression allows, since winget falls back to those that a PC can emulate. */
export function architectureOf(expression: string): InstallerFacts["architecture"] {
  const allowed = expression.toLowerCase().replace(/\bnot\s+(\w+|\([^)]*\))/g, "");
  if (allowed.includes("x86")) return "x86";
  if (allowed.includes("x64")) return "x64";
  if (allowed.includes("arm32")) return "arm";
  if (allowed.includes("arm64")) return "arm64";
  return allowed.includes("win64") ? "x64" : "x86";
}

function scopeOf({ PrivilegesRequired, PrivilegesRequiredOverridesAllowed }: Header): InstallerFacts["scope"] {
  if (PrivilegesRequiredOverridesAllowed.length > 0) return "either";
  return PrivilegesRequired === "lowest" ? "user" : "machine";
}

export function factsOf({ header, tables, locations }: InstallerTables): InstallerFacts {
  const appId = fixedText(header.AppId);
  const isListed = ![header.Uninstallable, header.CreateUninstallRegKey].some((text) => /^(no|false|0)$/i.test(text));
  return {
    name: fixedText(header.AppName),
    version: fixedText(header.AppVersion),
    publisher: fixedText(header.AppPublisher),
    website: fixedText(header.AppPublisherURL),
    copyright: fixedText(header.AppCopyright),
    description: fixedText(header.AppComments),
    productCode: appId && isListed ? productCodeOf(appId) : "",
    architecture: architectureOf(header.ArchitecturesAllowed),
    scope: scopeOf(header),
    files: tables.files.flatMap(({ destination, location, isUninstaller }) => {
      const stored = locations[location];
      if (!stored) return [];
      const place = isUninstaller ? "The uninstaller" : toTyped(destination);
      return { place, size: stored.size, sha256: Buffer.from(stored.sha256).toString("hex") };
    }),
  };
}
