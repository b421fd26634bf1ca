import { clsx } from "clsx";
import type { ReactNode } from "react";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "@/spec";
import type { Field } from "@/spec/kinds/fields";
import { ChoiceCards } from "../../ui/choice-cards";
import { Select } from "../../ui/select";
import { SEVERITY_TEXT } from "../../ui/severity-icon";
import { Switch } from "../../ui/switch";
import { useDesigner } from "../state/designer-context";
import { IconControl } from "./icon-control";
import { PayloadPathControl } from "./payload-path-control";
import { TemplateControl } from "./template-control";
import { TextControl } from "./text-control";

type Props = {
  id: string;
  field: Field<string | boolean>;
  value: string | boolean;
  fallback: string;
  multiline: boolean;
  problems: SpecProblem[];
  onChange(value: string | boolean): void;
};

function FieldControl({
  id,
  field: { control, label },
  value,
  fallback,
  multiline,
  problems,
  onChange,
}: Props): ReactNode {
  const shared = { id, "aria-describedby": `${id}-notes`, "aria-invalid": hasErrors(problems) };
  const text = { ...shared, value: String(value), onChange };
  switch (control.type) {
    case "toggle":
      return <Switch {...shared} checked={value === true} onCheckedChange={onChange} />;
    case "choice":
      if (control.display === "cards") return <ChoiceCards {...text} label={label} options={control.choices} />;
      return <Select {...text} options={control.choices} />;
    case "template":
      return <TemplateControl {...text} fallback={fallback} multiline={multiline} suggest={control.suggest} />;
    case "payload-path":
      return <PayloadPathControl {...text} accepts={control.accepts} />;
    case "icon":
      return <IconControl {...text} />;
    case "text":
      return <TextControl {...text} fallback={fallback} />;
  }
}

export function FieldRow(props: Props): ReactNode {
  const { id, field, value, problems } = props;
  const { edit } = useDesigner();
  const { control } = field;
  const isMenu = control.type === "choice" && control.display === "menu";
  const help = field.help ?? (isMenu ? control.choices.find((choice) => choice.value === value)?.help : undefined);
  return (
    <div className={clsx("grid grid-cols-1 gap-1.5", field.wide && "col-span-full")}>
      <div className={control.type === "toggle" ? "flex flex-row-reverse items-center justify-end gap-3" : "contents"}>
        <label htmlFor={id} className="font-medium">
          {field.label}
        </label>
        <FieldControl {...props} />
      </div>
      <div id={`${id}-notes`} className="grid gap-1 text-[13px] wrap-anywhere empty:hidden">
        {problems.map(({ code, severity, message, fix }) => (
          <p key={code} className={SEVERITY_TEXT[severity]}>
            {message}{" "}
            {fix && (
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
