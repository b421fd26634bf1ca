import { queryOptions, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { ENGLISH, findLanguage } from "@/spec/languages/engine-languages";
import { fillMessage, reusedMessage } from "@/spec/languages/fill-message";
import { rewordingOf } from "@/spec/languages/reworded-messages";
import { api } from "../../api";
import { useShownDesign } from "../state/shown-design";

type Texts = Record<string, string>;

/** Line breaks are `\n`, and `&` marks a shortcut key. Until `isLoaded`, the engine's own texts are empty. */
export type EngineMessages = {
  isLoaded: boolean;
  /** As the engine words them. */
  stock: Texts;
  /** With the author's rewording, and placeholders still in them: what an editor starts from. */
  texts: Texts;
  /** A message as Setup shows it. `values` stand for %1, %2 and so on; the first also for a size such as [mb]. */
  message(name: string, ...values: string[]): string;
  /** The same for any text. */
  fill(text: string, ...values: string[]): string;
  /** What `{msg:Name}` comes to. */
  reused(name: string): string;
};

export function stockMessagesQuery(language: string): ReturnType<typeof queryOptions<Texts>> {
  return queryOptions<Texts>({
    queryKey: ["engine-messages", language],
    queryFn: () => api.engine.messages.query({ language: (findLanguage(language) ?? ENGLISH).name }),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function useEngineMessages(language: string): EngineMessages {
  const { spec } = useShownDesign().context;
  const { data } = useQuery(stockMessagesQuery(language));
  const { messages } = spec;
  const { name, version } = spec.product;
  return useMemo(() => {
    const texts = { ...data };
    for (const entry of messages) {
      const rewording = rewordingOf({ messages }, entry.name, language);
      if (rewording) texts[entry.name] = rewording.text;
    }
    const nameAndVersion = fillMessage(texts.NameAndVersion ?? "%1", { name, nameAndVersion: name }, [name, version]);
    const product = { name, nameAndVersion };
    return {
      isLoaded: data !== undefined,
      stock: data ?? {},
      texts,
      message: (id, ...values) => fillMessage(texts[id] ?? "", product, values),
      fill: (text, ...values) => fillMessage(text, product, values),
      reused: (id) => reusedMessage(texts[id] ?? "", product),
    };
  }, [data, messages, language, name, version]);
}
