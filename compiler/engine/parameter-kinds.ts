// Kinds of value that only the parameters of entries have.
import { encode, repeated } from "./codec";
import { BARE_GUID, guidBytes } from "./guid";
import { grant } from "./records";
import { listInWords, matching, oneOf, splitList, type ValueKind } from "./value-kinds";
import { ACCOUNTS, ATTRIBUTES, KEY_MODIFIERS, KEYS, REGISTRY_ROOTS } from "./windows";

function lookUp<T>(table: Record<string, T>, name = ""): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export const path = matching(/^[^"]+$/, "a path that is not empty and has no quotes in it");
export const optionalPath = matching(/^[^"]*$/, "a path that has no quotes in it");

export const languageId = matching(
  /^(?!(not|and|or)$)[a-z_]\w*$/i,
  "letters, digits and underscores, with no digit first, and none of the words not, and, or",
);

/** The name of a component or task. Slashes make a tree. */
export const treeName: ValueKind<string> = {
  expected: `${languageId.expected}; slashes may stand between them`,
  parse(text) {
    const name = text.toLowerCase().replaceAll("/", "\\");
    return /^(?!(not|and|or)$)[a-z_]([\w\\]*\w)?$/.test(name) ? name : undefined;
  },
};

export const attributes: ValueKind<number> = {
  expected: `any of ${listInWords(Object.keys(ATTRIBUTES), "and")}`,
  choices: Object.keys(ATTRIBUTES),
  parse(text) {
    const bits = splitList(text.toLowerCase(), " ").map((name) => lookUp(ATTRIBUTES, name));
    return bits.every((bit) => bit !== undefined) ? bits.reduce((all, bit) => all | bit, 0) : undefined;
  },
};

const MAX_GRANTS = 32;

export function permissions(masks: Record<string, number>): ValueKind<Uint8Array> {
  const [accounts, rights] = [Object.keys(ACCOUNTS), Object.keys(masks)];
  const pairInWords = `one of ${listInWords(accounts)}, then ${listInWords(rights)}`;
  return {
    expected: `up to ${MAX_GRANTS} pairs such as users-modify: ${pairInWords}`,
    choices: accounts.flatMap((account) => rights.map((right) => `${account}-${right}`)),
    parse(text) {
      const grants = splitList(text.toLowerCase(), " ").map((pair) => {
        const [, account, right] = /^(\w+)-(\w+)$/.exec(pair) ?? [];
        const [sid, mask] = [lookUp(ACCOUNTS, account), lookUp(masks, right)];
        if (!sid || !mask) return undefined;
        const [authority = 0, firstSubAuthority = 0, secondSubAuthority = 0] = sid;
        const subAuthorityCount = sid.length - 1;
        return {
          authorityPadding: new Uint8Array(),
          authority,
          subAuthorityCount,
          firstSubAuthority,
          secondSubAuthority,
          mask,
        };
      });
      if (grants.length > MAX_GRANTS || !grants.every((item) => item !== undefined)) return undefined;
      return encode(repeated(grant, grants.length), grants);
    },
  };
}

export const hotKey: ValueKind<number> = {
  expected: "a key combination such as ctrl+alt+k",
  parse(text) {
    let [rest, modifiers] = [text.toLowerCase(), 0];
    for (;;) {
      const modifier = Object.entries(KEY_MODIFIERS).find(([prefix]) => rest.startsWith(prefix));
      if (!modifier) break;
      rest = rest.slice(modifier[0].length);
      modifiers |= modifier[1];
    }
    const key = KEYS.get(rest);
    return key && key | modifiers;
  },
};

export const guid: ValueKind<Uint8Array> = {
  expected: "a GUID without braces, such as 6F9619FF-8B86-D011-B42D-00C04FC964FF",
  parse: (text) => (text === "" || BARE_GUID.test(text) ? guidBytes(text) : undefined),
};

const rootName = oneOf(Object.keys(REGISTRY_ROOTS));

export const registryRoot: ValueKind<{ key: number; view?: "32bit" | "64bit" }> = {
  expected: `${rootName.expected}, with 32 or 64 after it for one view of the registry`,
  choices: rootName.choices,
  parse(text) {
    const [, name, bits] = /^([A-Z]+)(32|64)?$/.exec(text.trim().toUpperCase()) ?? [];
    const key = lookUp(REGISTRY_ROOTS, name);
    return key === undefined ? undefined : { key, view: bits === "32" ? "32bit" : bits ? "64bit" : undefined };
  },
};
