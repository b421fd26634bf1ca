import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import type { SourceRef } from "@/spec/code/script-map";
import { SNIPPETS } from "@/spec/code/snippets";
import { ChoiceList } from "../views/choice-list";
import { CodePicker } from "./code-picker";

const CHOICES = SNIPPETS.map(({ title, help, text }) => ({ name: title, help, text }));

export function InsertSnippet({ into }: { into?: SourceRef }): ReactNode {
  return (
    <CodePicker label="Insert snippet" icon={ScrollText} into={into}>
      {(pick) => <ChoiceList label="Snippets" choices={CHOICES} onPick={({ text }) => pick(text)} />}
    </CodePicker>
  );
}
