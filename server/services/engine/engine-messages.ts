import { compile } from "@/compiler/compile";
import { MESSAGE_IDS } from "@/compiler/engine/message-ids";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import type { SetupModel } from "@/compiler/model";
import { type EngineLanguage, findLanguage } from "@/spec/languages/engine-languages";
import { createEngineHost } from "../../build/engine-host";
import { UserError } from "../../errors";

const known = new Map<string, Record<string, string>>();

/** The compiler knows how to read the engine's message files, so it is given the smallest script in that language. */
export function compileLanguage({ name, messagesFile }: EngineLanguage): SetupModel {
  const setup = "[Setup]\nAppName=Sample\nAppVersion=1\nCreateAppDir=no";
  const script = memoryFile("setup.iss", `${setup}\n[Languages]\nName: ${name}; MessagesFile: "${messagesFile}"`);
  const host = withEngine(createTreeHost([script]), createEngineHost());
  const { model, diagnostics } = compile({ host, script: script.path });
  if (!model) throw new Error(`${messagesFile} does not compile: ${diagnostics[0]?.message}`);
  return model;
}

function readMessages(language: EngineLanguage): Record<string, string> {
  const { languages, tables } = compileLanguage(language);
  const texts = [
    ...MESSAGE_IDS.map((name, index) => ({ name, value: languages[0]?.messages[index] ?? "" })),
    ...tables.customMessages,
  ];
  return Object.fromEntries(texts.map(({ name, value }) => [name, value.replaceAll("\r\n", "\n")]));
}

/** Every message that comes with the engine, by name. */
export function engineMessages(name: string): Record<string, string> {
  const language = findLanguage(name);
  if (!language) throw new UserError("not-found", "The engine has no such language.");
  const messages = known.get(name) ?? readMessages(language);
  known.set(name, messages);
  return messages;
}
