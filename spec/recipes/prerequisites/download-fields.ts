import { choice, integer, template, text, type ValuesOf } from "../../kinds/fields";
import { type Context, error, type Finding, warning } from "../../kinds/kind";
import { digestOf } from "../../languages/derived-id";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { expandTemplate, literal } from "../../text/template";
import { holdsSecret } from "../../variables/dependencies";
import { windowsNameFault } from "../../windows-names";
import type { RecipeItem } from "../define-recipe";

const group = "Download";

export const DOWNLOAD_FIELDS = {
  address: template({ label: "Address", wide: true }),
  sha256: template({
    label: "SHA-256",
    help: "Setup refuses any other file. Leave it empty if the address always gives the latest version.",
    wide: true,
  }),
  fileName: text({ label: "Save it as", group }),
  attempts: integer({ label: "Attempts", help: "Before it counts as failed.", group }, 3, { min: 1, max: 10 }),
  ifDownloadFails: choice({ label: "If the download fails", group }, [
    { value: "stop", label: "Offer to skip it; a silent install stops" },
    { value: "skip", label: "Offer to skip it; a silent install skips it" },
    { value: "required", label: "Never go on without it" },
  ]),
};

export const DOWNLOAD_NOTE =
  "Downloads come first, with a progress bar and a button to stop them all. After the last attempt, people see the " +
  "address and can try again, skip the file or cancel; a silent install does what you chose, and stops with exit " +
  "code 7, or 3 without `/SUPPRESSMSGBOXES`. A wrong SHA-256 is a failure. The log shows the address, but for a " +
  "password in it.";

type Download = RecipeItem<typeof DOWNLOAD_FIELDS>;

const POLICIES = {
  stop: pascal`SsDownload_Stop`,
  skip: pascal`SsDownload_Skip`,
  required: pascal`SsDownload_Required`,
};

/** The entry's own folder in Setup's temporary one. */
export function temporaryFolder({ id }: { id: string }): string {
  return digestOf(id, 8);
}

/** As a template. */
export function downloadedPath(item: Download): string {
  return `{tmp}\\${temporaryFolder(item)}\\${literal(item.fileName)}`;
}

/** The name that an address ends in, or nothing if only Setup will know it. */
export function nameInAddress(address: string): string {
  const [path = ""] = expandTemplate(address, () => "\0").split(/[?#]/);
  const name = /(?<!\/)\/([^/\0]+)$/.exec(path)?.[1] ?? "";
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function* checkDownload(
  { address, sha256, fileName }: Download,
  { spec }: Context,
): Generator<Finding<ValuesOf<typeof DOWNLOAD_FIELDS>>> {
  if (!/^(https?:\/\/[^\s/]|\{(?!\{))/i.test(address)) {
    return yield error("address", "invalid-address", "Give the file's address, starting with https://.");
  }
  if (!/^([\da-f]{64}|\{(?!\{).*\})?$/i.test(sha256)) {
    yield error("sha256", "invalid-hash", "A SHA-256 is 64 of the characters 0 to 9 and a to f.");
  } else if (sha256 === "" && /^http:/i.test(address)) {
    const fix = { title: "Use https://", values: { address: address.replace(/^http/i, "https") } };
    const message = "Anyone on the network could replace this file. Use https://, or give its SHA-256.";
    yield warning("address", "unprotected-download", message, fix);
  }
  if (holdsSecret(address.replace(/^(\w+:\/\/[^/:]*(\{[^}]*\})?):[^/]*@/, "$1"), spec)) {
    const message =
      "This holds a secret, and Setup's log shows it. Only the password in https://name:password@ is hidden.";
    yield warning("address", "secret-in-log", message);
  }
  const fault = windowsNameFault(fileName);
  if (fileName === "") yield error("fileName", "missing-file-name", "The address ends in no file name, so give one.");
  else if (fault) yield error("fileName", "invalid-file-name", `A file cannot have this name: ${fault}.`);
}

/** `name` is a template: what people know the file as. */
export function fetchCode(item: Download, name: string): Code {
  const [address, sha256] = [templateCode(item.address), templateCode(item.sha256)];
  const place = `${temporaryFolder(item)}\\${item.fileName}`;
  const ifFails = pascal`${item.attempts}, ${POLICIES[item.ifDownloadFails]}`;
  return pascal`SsDownload_Fetch(${templateCode(name)}, ${address},\n  ${place}, ${sha256}, ${ifFails});`;
}
