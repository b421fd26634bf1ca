import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { ENGINE_LANGUAGES } from "@/spec/languages/engine-languages";
import { MESSAGE_NAMES, placeholdersIn, placeholdersOf } from "@/spec/languages/message-names";
import { compileLanguage, engineMessages } from "./engine-messages";

test("the table of languages is the engine's", () => {
  const files = readdirSync("node_modules/innosetup/bin/Languages").map((file) => `compiler:Languages\\${file}`);
  expect(ENGINE_LANGUAGES.map(({ messagesFile }) => messagesFile).sort()).toEqual(
    ["compiler:Default.isl", ...files].sort(),
  );
  for (const language of ENGINE_LANGUAGES) {
    const [{ LanguageName, RightToLeft }] = compileLanguage(language).languages;
    expect([LanguageName, RightToLeft]).toEqual([language.nativeName, language.rightToLeft]);
  }
});

test("the table of messages and their placeholders is the engine's", () => {
  const english = engineMessages("english");
  expect(Object.keys(english)).toEqual(MESSAGE_NAMES);
  for (const [name, text] of Object.entries(english)) expect(placeholdersOf(name), name).toEqual(placeholdersIn(text));
});

test("messages arrive decoded, and only of known languages", () => {
  expect(engineMessages("russian").ButtonCancel).toBe("Отмена");
  expect(engineMessages("english").WelcomeLabel2).toMatch(/\.\n\n\w/);
  expect(() => engineMessages("../Default")).toThrow("no such language");
});
