import { clsx } from "clsx";
import { Fragment, memo, type ReactNode, useCallback, useLayoutEffect, useRef } from "react";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "@/spec";
import type { Field, Value } from "@/spec/kinds/fields";
import { SEVERITY_TEXT } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { Locked } from "../state/editing";
import { FieldControl } from "./field-control";

type Props = {
  id: string;
  field: Field<Value>;
  value: Value;
  fallback?: string;
  multiline?: boolean;
  problems?: SpecProblem[];
  onChange(value: Value): void;
};

// A key changes one field, and drawing a closed menu costs as much as an open one.
const SteadyControl = memo(FieldControl);

export function FieldRow({ problems = [], onChange, ...props }: Props): ReactNode {
  const latest = useRef(onChange);
  useLayoutEffect(() => {
    latest.current = onChange;
  });
  const change = useCallback((changed: Value) => latest.current(changed), []);
  const { id, field, value } = props;
  const { edit, canEdit } = useDesigner();
  const { control } = field;
  // Conditions and documents open in a dialog, which a viewer may want to read.
  const Frame = control.type === "condition" || control.type === "asset" ? Fragment : Locked;
  const isMenu = control.type === "choice" && control.display === "menu";
  const help = field.help ?? (isMenu ? control.choices.find((choice) => choice.value === value)?.help : undefined);
  return (
    <div
      className={clsx(
        "grid grid-cols-1 gap-1.5",
        field.wide ? "col-span-full" : (control.type !== "number" || field.help) && "col-span-2",
      )}
    >
      <div className={control.type === "toggle" ? "flex flex-row-reverse items-center justify-end gap-3" : "contents"}>
        <label htmlFor={id} className="font-medium">
          {field.label}
        </label>
        <Frame>
          <SteadyControl
            {...props}
            onChange={change}
            aria-describedby={`${id}-notes`}
            aria-invalid={hasErrors(problems)}
          />
        </Frame>
      </div>
      <div id={`${id}-notes`} className="grid gap-1 text-[13px] wrap-anywhere empty:hidden">
        {problems.map(({ code, severity, message, fix }) => (
          <p key={code + message} className={SEVERITY_TEXT[severity]}>
            {message}{" "}
            {fix && canEdit && (
              <button
                type="button"
                className="text-left font-medium underline underline-offset-2"
                onClick={() => edit(...fix.edits)}
              >
                {fix.title}
              </button>
            )}
          </p>
        ))}
        {help && problems.length === 0 && <p className="text-muted">{help}</p>}
      </div>
    </div>
  );
}
