import { useMemo } from "react";
import { typicalTrial } from "@/spec/example-path";
import type { Context } from "@/spec/kinds/kind";
import { projectLanguages } from "@/spec/languages/project-languages";
import { expandIn } from "@/spec/variables/expand";
import { type WizardPage, wizardPages } from "@/spec/wizard/pages";
import { type EngineMessages, useEngineMessages } from "../../languages/use-engine-messages";
import { assetAt, useShownDesign } from "../../state/shown-design";
import type { FrameSource } from "../drawing/page-frame";
import { type PageContent, pageContent } from "./page-content";
import { useWizardLook } from "./use-wizard-look";

/** All that it takes to draw the project's pages as they are on a typical PC, in the author's language. */
export type Scene = FrameSource & {
  context: Context;
  language: string;
  messages: EngineMessages;
  pages: readonly WizardPage[];
  content: PageContent;
  resolve(template: string): string;
  pictureOf(asset: string): string | undefined;
};

export function useScene(): Scene {
  const { assetBase, context } = useShownDesign();
  const language = projectLanguages(context.spec)[0].name;
  const messages = useEngineMessages(language);
  const look = useWizardLook(language);
  return useMemo(() => {
    const { spec } = context;
    const trial = { ...typicalTrial(context), language, engineMessages: messages.stock };
    const resolve = (template: string): string => expandIn(trial, template, (name) => `‹${name}›`);
    const pictureOf = (asset: string): string | undefined => (asset ? assetAt(assetBase, asset) : undefined);
    const source = { context, look, resolve, pictureOf };
    const pages = wizardPages(context);
    return {
      ...source,
      spec,
      language,
      messages,
      pages,
      shown: pages.filter(({ on, lacks }) => on && !lacks),
      content: pageContent(source),
      ownText: (id, field) => resolve(spec.pages.find((page) => page.id === id)?.[field] ?? ""),
    };
  }, [assetBase, context, language, messages, look]);
}
