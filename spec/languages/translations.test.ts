import { expect, test } from "vitest";
import { applyEdits, checkSpec, type Edit, emitScript } from "..";
import { typicalTrial } from "../example-path";
import { listingOf, specWith } from "../testing";
import { expandIn } from "../variables/expand";
import { ownMessage } from "./own-message";
import { messageEdits } from "./reworded-messages";
import { shownTextIn } from "./shown-in-trial";
import { addLanguageEdits, cellEdits, newOriginalEdits } from "./text-edits";
import { cellOf, textRows } from "./text-rows";
import { translatedText } from "./translations";

const files = { payload: listingOf("tool.exe"), assets: ["de.txt"] };
const languages = ["english", "german", "russian"].map((name) => ({ id: name, name }));
const TASK = { list: "tasks", id: "tasks0" } as const;
const inGerman = (text, more = {}) => ({ of: "tasks/tasks0/label", language: "german", text, ...more });
const project = (changes = {}) => specWith({ languages, tasks: [{ label: "Back up" }], ...changes });
const rowOf = (spec, key = "tasks/tasks0/label") => textRows({ ...files, spec }).get(key);
const messagesOf = (spec) => checkSpec(spec, files).map(({ message }) => message);
const faultsOf = (spec) => checkSpec(spec, files).flatMap(({ code }) => (code === "missing-translations" ? [] : code));
const linesOf = (spec) => emitScript(spec, files.payload).text.split("\r\n");

test("each language with gaps has one warning, and texts without words are no gaps", () => {
  const tasks = [{ label: "Back up" }, { label: "Restore" }, { label: "{msg:ButtonNext} 2" }];
  expect(messagesOf(project({ tasks, translations: [inGerman("Sichern")] }))).toEqual([
    "1 text has no German translation.",
    "2 texts have no Russian translation.",
  ]);
});

test("a translation goes stale with its original, until it is written again", () => {
  let spec = project();
  spec = applyEdits(spec, cellEdits(spec, rowOf(spec), "german", "Sichern"));
  spec = applyEdits(spec, cellEdits(spec, rowOf(spec), "english", "Back up daily"));
  expect(cellOf(spec, rowOf(spec), "german")).toEqual({ state: "stale", text: "Sichern", was: "Back up" });
  expect(faultsOf(spec)).toEqual(["stale-translations"]);
  spec = applyEdits(spec, cellEdits(spec, rowOf(spec), "german", "Sichern"));
  expect(cellOf(spec, rowOf(spec), "german").state).toBe("translated");
});

test("two tabs that write the same text make one entry", () => {
  const spec = project();
  const write = (text) => [
    ...cellEdits(spec, rowOf(spec), "german", text),
    ...messageEdits(spec, "ButtonOK", "german", text),
  ];
  const { translations, messages } = applyEdits(spec, [...write("Eins"), ...write("Zwei")]);
  expect([...translations, ...messages].map(({ text }) => text)).toEqual(["Zwei", "Zwei"]);
});

test("English stays when a second language comes", () => {
  const spec = specWith();
  expect(applyEdits(spec, addLanguageEdits(spec, "czech")).languages.map(({ name }) => name)).toEqual([
    "english",
    "czech",
  ]);
});

test("putting another language first changes nobody's text, also inside rows", () => {
  const outcomes = ["a", "b"].map((id) => ({ id, type: "outcome", text: `Done ${id}` }));
  const translations = ["german", "russian"].flatMap((language) =>
    outcomes.map(({ id, text }) => ({
      of: `standardPages/finished/outcomes/${id}/text`,
      language,
      text: `${language} ${id}`,
      original: text,
    })),
  );
  const before = project({ tasks: [], standardPages: [{ id: "finished", outcomes }], translations });
  const move: Edit[] = [{ type: "move", list: "languages", id: "german", before: "english" }];
  const after = applyEdits(before, [...move, ...newOriginalEdits({ ...files, spec: before }, before, move)]);
  const textsOf = (spec) =>
    languages.flatMap(({ name }) =>
      outcomes.map(({ id }) =>
        translatedText(spec, { list: "standardPages", id: "finished" }, ["outcomes", id, "text"], name),
      ),
    );
  expect(textsOf(after)).toEqual(["Done a", "Done b", "german a", "german b", "russian a", "russian b"]);
  expect(after.standardPages[0].outcomes.map(({ text }) => text)).toEqual(["german a", "german b"]);
  expect(messagesOf(after).filter((message) => /translat/.test(message))).toEqual([]);
});

test.each([
  ["lost-placeholder", { tasks: [{ label: "For {username}" }], translations: [inGerman("Für alle")] }],
  ["control-character", { translations: [inGerman("Zwei\nZeilen")] }],
  ["unknown-variable", { translations: [inGerman("{var:Gone}")] }],
  ["too-many-constants", { translations: [inGerman([..."abcdefghij"].map((name) => `{%${name}}`).join())] }],
  [
    "invalid-shortcut-name",
    { shortcuts: [{ name: "Tool" }], translations: [inGerman("Ein/Aus?", { of: "shortcuts/shortcuts0/name" })] },
  ],
  ["unknown-message", { tasks: [{ label: "{msg:Nonesuch}" }] }],
  ["unknown-message", { messages: [{ name: "WelcomeLabel", text: "Hi" }] }],
  ["lost-placeholder", { messages: [{ name: "ConfirmUninstall", text: "Remove it?" }] }],
  ["unknown-placeholder", { messages: [{ name: "ButtonOK", text: "%1" }] }],
  ["unknown-placeholder", { messages: [{ name: "ButtonInstall", text: "Get [name]" }] }],
  ["unknown-language", { languages: [{ name: "klingon" }] }],
  ["duplicate-language", { languages: [{ name: "german" }, { name: "german" }] }],
  [
    "no-licence",
    { languages: [languages[0], { name: "german", license: "de.txt" }], standardPages: [{ id: "license" }] },
  ],
  ["unshown-document", { languages: [{ name: "german", license: "de.txt" }] }],
])("reports %s", (code, changes) => {
  expect(faultsOf(project(changes))).toEqual([code]);
});

test("what is kept for a text or language that is gone neither shows nor troubles", () => {
  const translations = [
    inGerman("{var:Gone}", { of: "tasks/gone/label" }),
    inGerman("{var:Gone}", { language: "czech" }),
  ];
  const spec = project({ translations, messages: [{ name: "ButtonOK", language: "czech", text: "%1" }] });
  expect(faultsOf(spec)).toEqual([]);
  expect(linesOf(spec)).toEqual(linesOf(project()));
});

test("the default language comes first, and a page that is off takes no language's document", () => {
  const withLicence = [languages[0], { ...languages[1], license: "de.txt", infoAfter: "de.txt" }];
  const spec = project({
    languages: withLicence,
    languageChoice: { default: "german" },
    standardPages: [{ id: "license", document: "de.txt" }],
  });
  expect(linesOf(spec).filter((line) => line.includes("MessagesFile"))).toEqual([
    String.raw`Name: "german"; MessagesFile: "compiler:Languages\German.isl"; LicenseFile: "assets\de.txt"`,
    'Name: "english"; MessagesFile: "compiler:Default.isl"',
  ]);
});

test("a message of our own has a line for each translation", () => {
  const message = ownMessage("TooLong", "%1 is 10% too\nlong.");
  const spec = project({ translations: [inGerman("%1 ist {{zu} lang.", { of: "messages/TooLong" })] });
  expect(message.declaration({ ...files, spec }).values).toEqual({
    TooLong: "%1 is 10%% too%nlong.",
    "german.TooLong": "%1 ist {zu} lang.",
  });
  expect(message.textIn(spec, "russian", "It")).toBe("It is 10% too\nlong.");
});

test("a simulated run reads translations and the engine's messages", () => {
  const spec = project({ translations: [inGerman("{msg:ClickFinish}, {msg:ButtonNext}: {language}")] });
  const engineMessages = { ClickFinish: "[name] &beenden.", ButtonNext: "次へ(&N)..." };
  const trial = { ...typicalTrial({ ...files, spec }), language: "german", engineMessages };
  expect(shownTextIn(trial, TASK, "label")).toBe("Tool beenden, 次へ...: german");
  const [, name] = /Description: "\{cm:(\w+)/.exec(linesOf(spec).join());
  expect(expandIn({ ...trial, language: "russian" }, `{cm:${name}}`)).toBe("Back up");
});
