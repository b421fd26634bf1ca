/** In UTF-16 units, as NTFS counts them. */
const MAX_NAME_LENGTH = 255;

const DEVICE_NAME = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** Why Windows cannot hold this one file or folder name, as a clause such as `it contains "?"`. */
export function windowsNameFault(name: string): string | undefined {
  if (name === "") return "it is empty";
  const forbidden = /[<>:"/\\|?*]/.exec(name)?.[0];
  if (forbidden) return forbidden === '"' ? "it contains a double quote" : `it contains "${forbidden}"`;
  const control = [...name].find((character) => character < " ");
  if (control) {
    return `it contains the control character U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  }
  if (/\p{Surrogate}/u.test(name)) return "it contains half of a Unicode character";
  const device = DEVICE_NAME.exec(name)?.[1];
  if (device) return `${device.toUpperCase()} is reserved for a device`;
  if (name.endsWith(".")) return "it ends with a dot";
  if (name.endsWith(" ")) return "it ends with a space";
  if (name.length > MAX_NAME_LENGTH) return `it is longer than ${MAX_NAME_LENGTH} characters`;
  return undefined;
}

/** Equal for names that Windows takes to be the same. It maps case unit by unit, so "ß" and "SS" stay apart. */
export function windowsNameKey(name: string): string {
  return name.replace(/[a-z]+|[\u0080-\uffff]/g, (text) => {
    const upper = text.toUpperCase();
    return upper.toLowerCase() === text ? upper : text;
  });
}
