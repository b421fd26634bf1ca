// Which files share a chunk. The engine unpacks files in the order of their entries, so that order is kept.
import type { FileLocation } from "../engine/records";
import type { SetupModel } from "../model";
import { NATURAL_RANK, splitItems } from "./borders";
import { fileTime } from "./file-time";
import { segmentLimit } from "./lzma-settings";
import type { Surveyed } from "./stored-content";

export type Member = Surveyed & { location: FileLocation; twins: FileLocation[] };

export type Chunk = { compress: boolean; encrypt: boolean; size: number; members: Member[] };

export type Layout = { chunks: Chunk[]; locations: FileLocation[] };

/**
 * To reach a file that it has passed, the engine unpacks that chunk from its start, and then the current one again.
 * So in solid data a small copy is left to the compressor.
 */
const SHARED_FROM_BYTES = { solid: 256 * 1024, separate: 1024 };

/** The more files a chunk has, the likelier one of them changes. So each counts for more than its size. */
const WEIGHT_OF_A_FILE = 5 * 1024;

const EXTENSION = /\.[^./\\]*$/;

function locationOf(
  { file, sha256, isFiltered, version }: Surveyed,
  { settings }: SetupModel,
  now: number,
): FileLocation {
  const flags: FileLocation["flags"] = [];
  if (settings.TimeStampsInUTC) flags.push("timeInUtc");
  if (file.touch) flags.push("touched");
  if (file.encrypt) flags.push("encrypted");
  if (file.compress) flags.push("compressed");
  if (file.solidBreak) flags.push("solidBreak");
  if (isFiltered) flags.push("callsFiltered");
  if (file.needsVersion) flags.push(version ? "hasVersion" : "lacksVersion");
  return {
    firstSlice: 0,
    lastSlice: 0,
    chunkOffset: 0,
    chunkSize: 0,
    offsetInChunk: 0,
    versionHigh: version?.high ?? 0,
    versionLow: version?.low ?? 0,
    sha256,
    size: file.size,
    fileTime: fileTime(file, settings, now),
    flags,
    sign: file.mustBeSigned ? "signcheck" : "unset",
  };
}

/** Files with the same content keep a location each, for their own time stamps, and these point to one copy. */
function withoutCopies(members: Member[], { settings }: SetupModel): Member[] {
  // With spanning, Setup would ask for an earlier disk.
  if (!settings.MergeDuplicateFiles || settings.DiskSpanning) return members;
  const smallest = SHARED_FROM_BYTES[settings.SolidCompression ? "solid" : "separate"];
  const originals = new Map<string, Member>();
  return members.filter((member) => {
    const { size, compress, encrypt, solidBreak } = member.file;
    if (size < smallest) return true;
    const key = `${member.sha256.toString("hex")} ${compress} ${encrypt}`;
    const original = solidBreak ? undefined : originals.get(key);
    if (original) original.twins.push(member.location);
    else originals.set(key, member);
    return !original;
  });
}

function solidRuns(members: Member[], { settings }: SetupModel): Member[][] {
  const runs: Member[][] = [];
  for (const member of members) {
    const { compress, encrypt, solidBreak } = member.file;
    const run = settings.SolidCompression && !solidBreak ? runs.at(-1) : undefined;
    const opener = run?.[0]?.file;
    if (run && opener?.compress === compress && opener.encrypt === encrypt) run.push(member);
    else runs.push([member]);
  }
  return runs;
}

/** Neighbours that differ in kind have little in common, so a cut between them costs least. */
export function rankBetween(before: Surveyed, after: Surveyed): number {
  const differ = (part: RegExp): number => Number(part.exec(before.file.path)?.[0] !== part.exec(after.file.path)?.[0]);
  const unlike = 4 * Number(before.isFiltered !== after.isFiltered) + 2 * differ(EXTENSION) + differ(/^.*[/\\]/);
  return unlike * 2 ** 32 + after.sha256.readUInt32LE();
}

/** A long stretch of files with one extension is kept together where that is possible. */
function splitRun(run: Member[], limit: number): Member[][] {
  if (run.length === 1) return [run];
  const stretches = new Map<Member, { extension: string; size: number }>();
  let stretch = { extension: "", size: 0 };
  for (const member of run) {
    const extension = EXTENSION.exec(member.file.path)?.[0] ?? "";
    if (extension !== stretch.extension) stretch = { extension, size: 0 };
    stretch.size += member.file.size;
    stretches.set(member, stretch);
  }
  function rank(before: Member, after: Member): number {
    const [ending, starting] = [stretches.get(before), stretches.get(after)];
    const isNatural = ending !== starting && Math.max(ending?.size ?? 0, starting?.size ?? 0) > limit / 2;
    return rankBetween(before, after) + (isNatural ? NATURAL_RANK : 0);
  }
  return splitItems(run, limit, ({ file }) => file.size + WEIGHT_OF_A_FILE, rank);
}

function toChunk(members: Member[]): Chunk {
  let size = 0;
  for (const { file, location } of members) {
    location.offsetInChunk = size;
    size += file.size;
  }
  const { compress = false, encrypt = false } = members[0]?.file ?? {};
  return { compress, encrypt, size, members };
}

export function planLayout(model: SetupModel, files: Surveyed[], now: number): Layout {
  const members = files.map(
    (surveyed): Member => Object.assign(surveyed, { location: locationOf(surveyed, model, now), twins: [] }),
  );
  const limit = segmentLimit(model);
  const chunks = solidRuns(withoutCopies(members, model), model)
    .flatMap((run) => splitRun(run, limit))
    .map(toChunk);
  return { chunks, locations: members.map(({ location }) => location) };
}
