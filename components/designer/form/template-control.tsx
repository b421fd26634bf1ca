import { clsx } from "clsx";
import { Braces, FolderOpen } from "lucide-react";
import { type ReactNode, useCallback, useRef } from "react";
import { flushSync } from "react-dom";
import { exampleOf } from "@/spec/example-path";
import { installedFiles } from "@/spec/installed-files";
import { CONSTANTS } from "@/spec/text/constants";
import { fromTyped, parseTemplate, toTyped } from "@/spec/text/template";
import { IconButton } from "../../ui/button";
import { SearchPicker } from "../../ui/search-picker";
import type { Option } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import { type ControlProps, storable } from "./control-props";
import { useEditableFallback } from "./use-editable-fallback";

type Props = ControlProps & { fallback: string; multiline: boolean; suggest?: "installed-files" };

function constantOptions(): Option[] {
  return CONSTANTS.map(({ name, label }) => ({ value: `{${name}}`, label, help: `{${name}}` }));
}

/** Text that may hold constants, with a picker for them and an example of what it comes to. */
export function TemplateControl({ value, onChange, fallback, multiline, suggest, ...shared }: Props): ReactNode {
  const { context } = useDesigner();
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const text = useEditableFallback(toTyped(value), toTyped(fallback));
  const typed = text.value;
  const effective = value || fallback;
  const Input = multiline ? "textarea" : "input";
  const fileOptions = useCallback(
    () => installedFiles(context).map((path) => ({ value: path, label: toTyped(path) })),
    [context],
  );

  function insert(constant: string): void {
    const start = input.current?.selectionStart ?? typed.length;
    const end = input.current?.selectionEnd ?? start;
    flushSync(() => onChange(fromTyped(typed.slice(0, start) + constant + typed.slice(end))));
    input.current?.focus();
    input.current?.setSelectionRange(start + constant.length, start + constant.length);
  }

  return (
    <div>
      <div className="relative flex">
        <Input
          {...shared}
          {...text}
          ref={input}
          rows={multiline ? 4 : undefined}
          className={clsx("control font-mono text-[13px]", suggest ? "pr-17" : "pr-10")}
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => onChange(fromTyped(storable(event.target.value)))}
        />
        <div className="absolute top-1 right-1 flex">
          {suggest && (
            <SearchPicker label="Installed files" getOptions={fileOptions} onPick={onChange}>
              <IconButton icon={FolderOpen} label="Choose an installed file" />
            </SearchPicker>
          )}
          <SearchPicker label="Constants" getOptions={constantOptions} onPick={insert}>
            <IconButton icon={Braces} label="Insert a constant" />
          </SearchPicker>
        </div>
      </div>
      {!multiline && parseTemplate(effective).some((part) => "constant" in part) && (
        <p className="mt-1.5 text-[13px] text-muted wrap-anywhere">For example {exampleOf(effective, context)}</p>
      )}
    </div>
  );
}
