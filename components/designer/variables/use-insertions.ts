import { useQuery } from "@tanstack/react-query";
import { ENGLISH } from "@/spec/languages/engine-languages";
import { reusedMessage } from "@/spec/languages/fill-message";
import { stockMessagesQuery } from "../languages/use-engine-messages";
import { useDesigner } from "../state/designer-context";
import { type Insertion, insertionsOf, searchInsertions, type Takes } from "./insertions";

const COMMON_MESSAGES = ["LaunchProgram", "ProgramOnTheWeb", "UninstallProgram", "CreateDesktopIcon", "ButtonNext"];

/** What matches the query, and nothing while there is none. */
export function useInsertions(takes: Takes, query: string | undefined): Insertion[] {
  const { spec, context } = useDesigner();
  const wantsMessages = takes === "wording" && query !== undefined;
  const { data } = useQuery({ ...stockMessagesQuery(ENGLISH.name), enabled: wantsMessages });
  if (query === undefined) return [];
  const { name, version } = context.spec.product;
  const messages = Object.entries((wantsMessages && data) || {})
    // A reused message has only the product's name to fill in.
    .filter(([, text]) => text !== "" && !/%[2-9]|\[[kmg]b\]/.test(text))
    .map(([id, text]) => ({
      text: `{msg:${id}}`,
      label: reusedMessage(text, { name, nameAndVersion: `${name} version ${version}` }),
      group: "Setup's messages, in the user's language",
      rare: !COMMON_MESSAGES.includes(id),
    }));
  return searchInsertions([...insertionsOf(spec, takes), ...messages], query);
}
