const VERSION = /[-_ ]v?(\d+(?:\.\d+)+(?:-(?:alpha|beta|rc|pre)[.\d]*)?)/i;
const PLATFORM = /((^|[-_ .])(win(dows|32|64)?|x86([-_]64)?|x64|amd64|arm64|ia32|portable|unpacked))+$/i;
const BUILD_FOLDER = /^(bin|build|dist|out|output|publish|release|debug|native|package|files|net\d.*)$/i;

/** The first name and the first version that any of the names tells. */
export function parseSourceNames(sourceNames: readonly string[]): { name: string; version: string } {
  const parsed = sourceNames.map(parseSourceName);
  return {
    name: parsed.find(({ name }) => name)?.name ?? "",
    version: parsed.find(({ version }) => version)?.version ?? "",
  };
}

/** Reads a folder's or zip's name such as "Notes-2.1-win64". A part that it does not tell is "". */
function parseSourceName(sourceName: string): { name: string; version: string } {
  const version = VERSION.exec(sourceName);
  const name = sourceName.slice(0, version?.index).replace(PLATFORM, "").trim();
  return { name: BUILD_FOLDER.test(name) ? "" : name, version: version?.[1] ?? "" };
}
