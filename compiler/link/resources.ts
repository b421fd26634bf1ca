// The loader and the engine, dressed with the installer's icon and version.
import { NtExecutable, NtExecutableResource } from "resedit";
import { ByteWriter, decode, FormatError, repeated, utf16Bytes } from "../engine/codec";
import { OFFSET_TABLE_RESOURCE } from "../engine/header";
import { type IconImage, iconDirectory, iconGroupItem } from "../engine/icon-file";
import { type CompilerHost, readWholeFile } from "../host/host";
import { MAX_EMBEDDED_BYTES } from "../limits";
import type { SetupModel, VersionInfo } from "../model";

const [ICON, RAW_DATA, ICON_GROUP, VERSION, MANIFEST] = [3, 10, 14, 16, 24];
const US_ENGLISH = 1033;
/** Above the ids of the engine's other icons. */
const FIRST_ICON_ID = 100;
const ICON_DIRECTORY_SIZE = 6;
const DLL_CHARACTERISTICS = { ASLRCompatible: 0x40, DEPCompatible: 0x100, TerminalServicesAware: 0x8000 } as const;

function open(host: CompilerHost, name: string): [NtExecutable, NtExecutableResource] {
  const program = NtExecutable.from(readWholeFile(host, `compiler:${name}`, MAX_EMBEDDED_BYTES), { ignoreCert: true });
  return [program, NtExecutableResource.from(program)];
}

/** A view of the resource: changing it changes the program. */
function resourceData(resources: NtExecutableResource, type: number, id: number | string): Buffer {
  const entry = resources.entries.find((candidate) => candidate.type === type && candidate.id === id);
  if (!entry) throw new FormatError(`The engine package lacks the resource ${id} of type ${type}.`);
  return Buffer.from(entry.bin);
}

function finish(program: NtExecutable, resources: NtExecutableResource, { settings }: SetupModel): Buffer {
  const { optionalHeader } = program.newHeader;
  for (const name of ["ASLRCompatible", "DEPCompatible", "TerminalServicesAware"] as const) {
    const bit = DLL_CHARACTERISTICS[name];
    optionalHeader.dllCharacteristics = (optionalHeader.dllCharacteristics & ~bit) | (settings[name] ? bit : 0);
  }
  resources.outputResource(program);
  return Buffer.from(program.generate());
}

/** The loader holds `placeholder` where its offset table belongs. */
export function buildLoader(host: CompilerHost, model: SetupModel, placeholder: Uint8Array): Buffer {
  const [program, resources] = open(host, "SetupLdr.e32");
  if (model.icon) replaceIcons(resources, model.icon, ["MAINICON"]);
  fillVersion(resourceData(resources, VERSION, 1), model.versionInfo, "all");
  pinCommonControls(resourceData(resources, MANIFEST, 1));
  resourceData(resources, RAW_DATA, OFFSET_TABLE_RESOURCE).set(placeholder);
  return finish(program, resources, model);
}

/** The engine is also the uninstaller, which shows the main icon when it has none of its own. */
export function buildEngine(host: CompilerHost, model: SetupModel): Buffer {
  const [program, resources] = open(host, "Setup.e32");
  if (model.icon) replaceIcons(resources, model.icon, ["MAINICON", "Z_UNINSTALLICON"]);
  fillVersion(resourceData(resources, VERSION, 1), model.versionInfo, "product");
  return finish(program, resources, model);
}

export function defaultWizardImages(host: CompilerHost): { large: Uint8Array; small: Uint8Array } {
  const [, resources] = open(host, "ISCmplr.dll");
  return {
    large: resourceData(resources, RAW_DATA, "WIZARDIMAGE150"),
    small: resourceData(resources, RAW_DATA, "WIZARDSMALLIMAGE250"),
  };
}

function replaceIcons(resources: NtExecutableResource, images: IconImage[], oldGroups: string[]): void {
  for (const name of oldGroups) {
    const group = resourceData(resources, ICON_GROUP, name);
    const items = decode(
      repeated(iconGroupItem, decode(iconDirectory, group).count),
      group.subarray(ICON_DIRECTORY_SIZE),
    );
    for (const { id } of items) resources.removeResourceEntry(ICON, id);
    resources.removeResourceEntry(ICON_GROUP, name);
  }
  const add = (type: number, id: number | string, data: Uint8Array): void =>
    resources.replaceResourceEntry({ type, id, lang: US_ENGLISH, codepage: 0, bin: new Uint8Array(data).buffer });
  const group = new ByteWriter();
  iconDirectory.write(group, { reserved: 0, type: 1, count: images.length });
  for (const [index, { shape, data }] of images.entries()) {
    iconGroupItem.write(group, { shape, size: data.length, id: FIRST_ICON_ID + index });
    add(ICON, FIRST_ICON_ID + index, data);
  }
  add(ICON_GROUP, "MAINICON", group.finish());
}

/**
 * The resource comes with fields of blanks, which are written over; longer text is cut. The engine keeps its own
 * file version and description, by which Setup tells whether an installed uninstaller is older.
 */
function fillVersion(
  resource: Buffer,
  { fileVersion, productVersion, strings }: VersionInfo,
  part: "all" | "product",
): void {
  const numbers = 48;
  if (part === "all") {
    resource.writeUInt32LE(fileVersion.high, numbers);
    resource.writeUInt32LE(fileVersion.low, numbers + 4);
  }
  resource.writeUInt32LE(productVersion.high, numbers + 8);
  resource.writeUInt32LE(productVersion.low, numbers + 12);

  const blank = Buffer.from(resource);
  for (const [name, text] of Object.entries(strings)) {
    if (part === "product" && name.startsWith("File")) continue;
    const key = utf16Bytes(`${name}\0`);
    const start = Math.ceil((blank.indexOf(key) + key.length) / 4) * 4;
    const room = blank.toString("utf16le", start).indexOf("\0");
    const fitted = text
      .slice(0, room)
      .replace(/[\ud800-\udbff]$/, "")
      .replaceAll("(C)", "©");
    resource.write(fitted, start, "utf16le");
  }
}

/** The loader trades its side-by-side dependency for a fixed path, so that no planted comctl32.dll is loaded. */
function pinCommonControls(manifest: Buffer): void {
  const pinned = '<file name="comctl32.dll" loadFrom="%SystemRoot%\\system32\\" />\r\n';
  const text = manifest
    .toString("latin1")
    .replace(/(<dependency>.*?<\/dependency>)(.*?)(?=<file name=")/s, (whole, _dependency, between: string) =>
      (between + pinned).padStart(whole.length),
    );
  manifest.write(text, "latin1");
}
