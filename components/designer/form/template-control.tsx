import { clsx } from "clsx";
import { FolderOpen } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import { exampleOf } from "@/spec/example-path";
import { installedFiles } from "@/spec/installed-files";
import { fromTyped, parseTemplate, toTyped } from "@/spec/text/template";
import { IconButton } from "../../ui/button";
import { SearchPicker } from "../../ui/search-picker";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { InsertionPicker } from "../variables/insertion-picker";
import { useSuggestions } from "../variables/use-suggestions";
import type { ControlProps } from "./control-props";
import { useEditableFallback } from "./use-editable-fallback";

type Props = ControlProps & { fallback: string; multiline: boolean; suggest?: "installed-files"; isWording?: boolean };

/** Text that may hold constants, with a picker for them and an example of what it comes to. */
export function TemplateControl({
  value,
  onChange,
  fallback,
  multiline,
  suggest,
  isWording,
  ...shared
}: Props): ReactNode {
  const { context } = useDesigner();
  const takes = isWording ? "wording" : "any";
  const { boxProps, insert, popup } = useSuggestions(takes, (typed) => onChange(fromTyped(typed)));
  const effective = value || fallback;
  const Input = multiline ? "textarea" : "input";
  const fileOptions = useCallback(
    () => installedFiles(context).map((path) => ({ value: path, label: toTyped(path) })),
    [context],
  );

  return (
    <div>
      <div className="relative flex">
        <Input
          {...shared}
          {...useEditableFallback(toTyped(value), toTyped(fallback))}
          {...boxProps}
          rows={multiline ? 4 : undefined}
          className={clsx("control", !isWording && "font-mono text-[13px]", suggest ? "pr-17" : "pr-10")}
          autoComplete="off"
          spellCheck={!!isWording}
        />
        <EditorsOnly>
          <div className="absolute top-1 right-1 flex">
            {suggest && (
              <SearchPicker label="Installed files" getOptions={fileOptions} onPick={onChange}>
                <IconButton icon={FolderOpen} label="Choose an installed file" />
              </SearchPicker>
            )}
            <InsertionPicker takes={takes} onPick={insert} />
          </div>
        </EditorsOnly>
        {popup}
      </div>
      {!multiline && parseTemplate(effective).some((part) => "constant" in part) && (
        <p className="mt-1.5 text-[13px] text-muted wrap-anywhere">For example {exampleOf(effective, context)}</p>
      )}
    </div>
  );
}
