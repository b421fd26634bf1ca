import { type Command, Option } from "commander";
import { refuseCall } from "../exit";

export type ServerFlags = { server?: string; project?: string };

export type RemoteBuildFlags = ServerFlags & {
  remote?: boolean;
  output?: string;
  configuration?: string;
  version?: string;
  notes?: string;
  release?: boolean;
  extras?: boolean;
  installerUrl?: string;
  packageIdentifier?: string;
  license?: string;
};

const REMOTE_GROUP = "On a server, with the token in SETUPSMITH_TOKEN:";
const SHARED_FLAGS = ["output", "configuration"];

export function serverOptions(): Option[] {
  return [
    new Option("--server <url>", "the server's address").env("SETUPSMITH_URL"),
    new Option("--project <id>", "the project's id, as in its address").env("SETUPSMITH_PROJECT"),
  ];
}

export function addRemoteOptions(build: Command): void {
  build.registeredArguments[0]?.argOptional();
  const forExtras = (flags: string, help: string): Option => new Option(flags, help).implies({ extras: true });
  for (const option of [
    new Option("--remote", "build on the server; the input is optional, and is a folder to push first"),
    ...serverOptions(),
    new Option("--version <version>", "the version of this build alone"),
    new Option("--notes <file>", "a text file with the release notes"),
    new Option("--release", "make it the latest under the project's public link"),
    new Option("--extras", "save the winget manifest, the CycloneDX list and SHA256SUMS beside the installer"),
    forExtras("--installer-url <url>", "winget's download address (default: the build's public link)"),
    forExtras("--package-identifier <id>", "winget's identifier (default: Publisher.Name)"),
    forExtras("--license <name>", "the licence that winget shows"),
  ])
    build.addOption(option.helpGroup(REMOTE_GROUP));
}

/** A flag for the other way of building must not be ignored in silence. */
export function refuseMisplacedFlags(build: Command): void {
  const isRemote = build.getOptionValue("remote") === true;
  for (const option of build.options) {
    const name = option.attributeName();
    if (build.getOptionValueSource(name) !== "cli" || SHARED_FLAGS.includes(name)) continue;
    if (isRemote !== (option.helpGroupHeading === REMOTE_GROUP)) {
      refuseCall(`${option.long} ${isRemote ? "cannot be used with" : "needs"} --remote.`);
    }
  }
}
