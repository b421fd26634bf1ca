import { readIconResource } from "./icon-resource";
import { type PeImage, type ReadAt, readPeImage } from "./pe-image";
import { listResources, RESOURCE_TYPES } from "./resources";
import { parseVersionResource, type VersionResource } from "./version-resource";

export type Architecture = "x86" | "x64" | "arm64";

/** What a program says of itself. A text that it lacks is "". */
export type ProgramFacts = {
  name: string;
  version: string;
  publisher: string;
  architecture: Architecture;
  hasWindows: boolean;
  hasIcon: boolean;
};

/** .NET's AnyCPU programs carry the i386 code, and x86 suits them: that installer runs on every machine. */
const ARCHITECTURES = new Map<number, Architecture>([
  [0x014c, "x86"],
  [0x8664, "x64"],
  [0xaa64, "arm64"],
]);
const SUBSYSTEMS = { windows: 2, console: 3 };
const MAX_TEXT_LENGTH = 120;
/** What project templates leave in the version resource. */
const PLACEHOLDER = /^(TODO:|<.*>$|(Your|My|Default) ?Company( Name)?$)/i;

/** Gives nothing for a file that is not a Windows program. Damaged resources count as absent. */
export async function readProgram(read: ReadAt): Promise<ProgramFacts | undefined> {
  const image = await unlessMalformed(readPeImage(read));
  const architecture = image && ARCHITECTURES.get(image.machine);
  if (!architecture || image.isLibrary || !Object.values(SUBSYSTEMS).includes(image.subsystem)) return undefined;
  const resource = await unlessMalformed(readVersion(image));
  const text = (key: string): string => {
    const value = resource?.strings.get(key) ?? "";
    return value.length > MAX_TEXT_LENGTH || PLACEHOLDER.test(value) ? "" : value;
  };
  const iconGroups = await unlessMalformed(listResources(image, RESOURCE_TYPES.iconGroup));
  return {
    name: text("ProductName") || text("FileDescription"),
    version:
      saneVersion(text("ProductVersion")) ||
      resource?.productVersion ||
      saneVersion(text("FileVersion")) ||
      resource?.fileVersion ||
      "",
    publisher: text("CompanyName"),
    architecture,
    hasWindows: image.subsystem === SUBSYSTEMS.windows,
    hasIcon: Boolean(iconGroups?.length),
  };
}

export async function readProgramIcon(read: ReadAt): Promise<Buffer | undefined> {
  const image = await unlessMalformed(readPeImage(read));
  return image && unlessMalformed(readIconResource(image));
}

async function readVersion(image: PeImage): Promise<VersionResource | undefined> {
  const [first] = await listResources(image, RESOURCE_TYPES.version);
  const data = await first?.load();
  return data && parseVersionResource(data);
}

function saneVersion(text: string): string {
  // Resource scripts write "1, 2, 0, 0", and the .NET SDK appends the whole commit hash.
  const dotted = /^\d+(, ?\d+)+$/.test(text) ? text.replace(/, ?/g, ".") : text;
  const version = dotted.replace(/[+.][0-9a-f]{40}$/, "");
  return /^v?\d[\w.+~() -]{0,63}$/i.test(version) && /[1-9]/.test(version) ? version : "";
}

/** Reading past the end of a structure means a malformed file. Any other error is the store's and must show. */
async function unlessMalformed<T>(reading: Promise<T>): Promise<T | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
