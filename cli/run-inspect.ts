import { createHash } from "node:crypto";
import { FormatError } from "@/compiler/engine/codec";
import type { FileLocation, Row } from "@/compiler/engine/records";
import { REGISTRY_ROOTS } from "@/compiler/engine/windows";
import { HostError } from "@/compiler/host/host";
import { dateOfFileTime } from "@/compiler/link/file-time";
import { storedVersion } from "@/compiler/link/manifest";
import type { Installer } from "@/compiler/link/read-installer";
import { disassemble } from "@/compiler/pascal/disassemble";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { readSignature } from "@/server/signing/authenticode";
import { type Signature, SigningError } from "@/server/signing/signer";
import { CommandError, EXIT_FAILED, EXIT_WRONG_CALL } from "./exit";

/** Longer byte strings are shown by their size and hash. */
const MAX_SHOWN_BYTES = 64;

export async function runInspect(path: string, { json, code }: { json?: boolean; code?: boolean }): Promise<void> {
  try {
    const installer = await inspectInstaller(path, process.env.SETUPSMITH_INSTALLER_PASSWORD);
    if (code) return console.log(toListing(installer));
    const signature = await readSignature(path);
    console.log(json ? toJson(installer, signature) : toLines(installer, signature).map(asOneLine).join("\n"));
  } catch (error) {
    if (error instanceof HostError) throw new CommandError(error.message, EXIT_WRONG_CALL);
    if (error instanceof FormatError || error instanceof SigningError)
      throw new CommandError(`"${path}" cannot be verified. ${error.message}`, EXIT_FAILED);
    throw error;
  }
}

function toListing({ header: { bytecode } }: Installer): string {
  return bytecode.length > 0 ? disassemble(bytecode).trimEnd() : "This installer has no [Code] section.";
}

/** An installer's text must neither steer the terminal nor forge a line. */
const asOneLine = (line: string): string => line.replace(/\p{Cc}/gu, "?");

function storedFacts(location: FileLocation): object {
  const { size, sha256, fileTime, flags } = location;
  return { size, sha256, modified: dateOfFileTime(fileTime), version: storedVersion(location), storage: flags };
}

function toJson({ header, tables, images, locations, verifiedFiles }: Installer, signature?: Signature): string {
  const files = tables.files.map((file) => {
    const location = locations[file.location];
    return { ...file, ...(location && storedFacts(location)) };
  });
  function showBytes(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const bytes = this[key];
    if (!(bytes instanceof Uint8Array)) return value;
    if (bytes.length <= MAX_SHOWN_BYTES) return Buffer.from(bytes).toString("hex");
    return { size: bytes.length, sha256: createHash("sha256").update(bytes).digest("hex") };
  }
  return JSON.stringify(
    { header, ...tables, files, images, verifiedFiles, signature: signature ?? null },
    showBytes,
    2,
  );
}

function signatureLines({ subject, issuer, thumbprint, isTimeStamped }: Signature): string[] {
  const stamp = isTimeStamped ? "yes" : "no";
  return [`Signed by: ${subject}`, `  Issuer: ${issuer}`, `  Thumbprint: ${thumbprint}`, `  Time stamp: ${stamp}`];
}

function toLines({ header, tables, locations, verifiedFiles }: Installer, signature?: Signature): string[] {
  const fileLine = ({ destination, location, externalSource }: Row<"files">): string => {
    const size = String(locations[location]?.size ?? "external");
    return `${size.padStart(11)}  ${destination}${externalSource && ` from ${externalSource}`}`;
  };
  const registryLine = ({ root, subkey, valueName, type, valueData }: Row<"registry">): string => {
    const key = `${Object.entries(REGISTRY_ROOTS).find(([, value]) => value === root)?.[0]}\\${subkey}`;
    const data = type === "binary" ? Buffer.from(valueData, "latin1").toString("hex") : valueData;
    return type === "none" ? key : `${key}: ${valueName || "(default)"} = ${data} (${type})`;
  };
  const runLine = ({ filename, parameters }: Row<"run">): string => `${filename} ${parameters}`.trim();
  const nameOf = ({ name }: { name: string }): string => name;
  const lists = {
    Languages: tables.languages.map(nameOf),
    Types: tables.types.map(nameOf),
    Components: tables.components.map(nameOf),
    Tasks: tables.tasks.map(nameOf),
    Folders: tables.dirs.map(nameOf),
    Files: tables.files.filter(({ isUninstaller }) => !isUninstaller).map(fileLine),
    Shortcuts: tables.icons.map(({ name, filename }) => `${name} -> ${filename}`),
    "INI entries": tables.ini.map(({ filename, section, key, value }) => `${filename}: [${section}] ${key}=${value}`),
    Registry: tables.registry.map(registryLine),
    "Deletes when installing": tables.installDelete.map(nameOf),
    "Deletes when uninstalling": tables.uninstallDelete.map(nameOf),
    "Runs when installing": tables.run.map(runLine),
    "Runs when uninstalling": tables.uninstallRun.map(runLine),
  };
  return [
    header.AppVerName || `${header.AppName} ${header.AppVersion}`,
    ...(header.AppPublisher ? [`Publisher: ${header.AppPublisher}`] : []),
    `AppId: ${header.AppId}`,
    `Installs to: ${header.DefaultDirName}`,
    `Privileges: ${header.PrivilegesRequired}`,
    ...(signature ? signatureLines(signature) : ["Not signed"]),
    ...Object.entries(lists).flatMap(([title, lines]) =>
      lines.length > 0 ? ["", `${title} (${lines.length})`, ...lines.map((line) => `  ${line}`)] : [],
    ),
    "",
    `Verified ${verifiedFiles} of ${locations.length} stored files.`,
    ...(verifiedFiles < locations.length
      ? ["The others are encrypted. Put the password in SETUPSMITH_INSTALLER_PASSWORD."]
      : []),
  ];
}
