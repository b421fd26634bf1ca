const GUID = /^\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i;

/** With or without its braces. */
export function isGuid(code: string): boolean {
  return GUID.test(code.trim());
}

/** A GUID as Windows Installer spells it. Any other code stays as it is. */
export function braced(code: string): string {
  return code.trim().replace(GUID, (_, digits: string) => `{${digits.toUpperCase()}}`);
}
