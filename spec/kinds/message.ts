import { text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const messageFields = {
  /** One of the engine's messages, such as WelcomeLabel1. */
  name: text({ label: "Message" }),
  /** Empty for every language. */
  language: text({ label: "Language" }),
  text: text({ label: "Text" }, { lines: true }),
};

export type Message = ValuesOf<typeof messageFields>;

export const message: EntryKind<Message> = {
  label: "Message",
  fields: messageFields,
  summary: (item) => ({ title: item.name, detail: "" }),
  check: () => [],
  emit: () => [],
};
