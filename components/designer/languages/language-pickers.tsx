import { useQuery } from "@tanstack/react-query";
import { Plus, TextSearch } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import { ENGINE_LANGUAGES } from "@/spec/languages/engine-languages";
import { withoutShortcutKey } from "@/spec/languages/fill-message";
import { projectLanguages, speaks } from "@/spec/languages/project-languages";
import { addLanguageEdits } from "@/spec/languages/text-edits";
import { Button } from "../../ui/button";
import { SearchPicker } from "../../ui/search-picker";
import type { Option } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import { stockMessagesQuery } from "./use-engine-messages";

export function LanguagePicker(): ReactNode {
  const { spec, edit, navigation } = useDesigner();
  const getOptions = useCallback(
    (): Option[] =>
      ENGINE_LANGUAGES.filter(({ name }) => !speaks(spec, name)).map(({ name, englishName, nativeName }) => ({
        value: name,
        label: englishName,
        help: nativeName,
      })),
    [spec],
  );
  function add(name: string): void {
    edit(...addLanguageEdits(spec, name));
    navigation.reveal({ list: "languages", id: name });
  }
  return (
    <SearchPicker label="Languages to add" getOptions={getOptions} onPick={add}>
      <Button size="small" icon={Plus}>
        Add language
      </Button>
    </SearchPicker>
  );
}

export function MessagePicker({ onPick }: { onPick(name: string, text: string): void }): ReactNode {
  const { spec } = useDesigner();
  const { data } = useQuery(stockMessagesQuery(projectLanguages(spec)[0].name));
  const getOptions = useCallback(
    (): Option[] =>
      Object.entries(data ?? {}).map(([name, text]) => ({
        value: name,
        label: withoutShortcutKey(text) || "(empty)",
        help: name,
      })),
    [data],
  );
  return (
    <SearchPicker label="Setup's messages" getOptions={getOptions} onPick={(name) => onPick(name, data?.[name] ?? "")}>
      <Button size="small" icon={TextSearch}>
        Reword a message
      </Button>
    </SearchPicker>
  );
}
