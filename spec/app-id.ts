import { applyEdits, type Edit } from "./edits";
import { mapTexts } from "./map-texts";
import type { Spec } from "./schema";
import { sameName } from "./written/settings";

const GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;
const APP_ID_LINE = /^[ \t]*AppId[ \t]*=.*(\r?\n|$)/gim;

/** What a template holds in place of its publisher's App ID. */
export const NO_APP_ID = "{00000000-0000-0000-0000-000000000000}";

function isAppId({ name }: { name: string }): boolean {
  return sameName(name, "AppId");
}

/** Where the design repeats its App ID, as in an uninstall key or a mutex, that follows. What overrides it goes. */
export function withAppId(spec: Spec, appId: string): Spec {
  const overrides = spec.directives.filter(isAppId);
  const given = [spec.product.appId, ...overrides.map(({ value }) => value)];
  const old = given.flatMap((text) => GUID.exec(text)?.[0] ?? []);
  const [pattern, fresh] = [new RegExp(old.join("|"), "gi"), GUID.exec(appId)?.[0] ?? appId];
  const followed = mapTexts(spec, ({ text, owner, field }) => {
    const isScript = "list" in owner && owner.list === "scriptTexts" && field.control.type === "code";
    const rest = isScript ? text.replace(APP_ID_LINE, "") : text;
    return old.length > 0 ? rest.replace(pattern, fresh) : rest;
  });
  const spellings = followed.product.spellings.filter((spelling) => !isAppId(spelling));
  return applyEdits(followed, [
    ...overrides.map(({ id }): Edit => ({ type: "remove", list: "directives", id })),
    { type: "set", section: "product", values: { appId, spellings } },
  ]);
}

export function newAppId(): string {
  // `randomUUID` is missing where a page is served without HTTPS.
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => (byte % 16).toString(16));
  const guid = "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => digits.pop() ?? "0");
  return `{${guid.toUpperCase()}}`;
}
