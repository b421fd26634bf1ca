import type { ReactNode } from "react";
import type { Condition } from "@/spec/conditions/condition";
import type { Field, Row, Value } from "@/spec/kinds/fields";
import { ChoiceCards } from "../../ui/choice-cards";
import { Select } from "../../ui/select";
import { Switch } from "../../ui/switch";
import { FunctionControl } from "../code/function-control";
import { ConditionControl } from "../conditions/condition-control";
import { AssetControl } from "./asset-control";
import { ColorControl } from "./color-control";
import type { ControlProps } from "./control-props";
import { IconControl } from "./icon-control";
import { NumberControl } from "./number-control";
import { PayloadPathControl } from "./payload-path-control";
import { ReferenceControl, ReferencesControl } from "./reference-control";
import { RowsControl } from "./rows-control";
import { TemplateControl } from "./template-control";
import { TextControl } from "./text-control";
import { VariableNameControl } from "./variable-name-control";

type Props = ControlProps<Value> & { field: Field<Value>; fallback?: string; multiline?: boolean };

/** The editor that fits a field. */
export function FieldControl({
  field: { control, label },
  value,
  fallback = "",
  multiline,
  ...shared
}: Props): ReactNode {
  const text = { ...shared, value: value as string };
  switch (control.type) {
    case "toggle": {
      const { onChange, ...rest } = shared;
      return <Switch {...rest} checked={value === true} onCheckedChange={onChange} />;
    }
    case "choice":
      if (control.display === "cards") return <ChoiceCards {...text} label={label} options={control.choices} />;
      return <Select {...text} options={control.choices} />;
    case "template":
      return (
        <TemplateControl
          {...text}
          fallback={fallback}
          multiline={!!(multiline || control.lines)}
          suggest={control.suggest}
          isWording={!!control.shown}
        />
      );
    case "text":
      return <TextControl {...text} fallback={fallback} multiline={multiline || control.lines} />;
    case "code":
      return <TextControl {...text} fallback="" multiline />;
    case "function":
      return <FunctionControl {...text} role={control.role} />;
    case "variable-name":
      return <VariableNameControl {...text} />;
    case "number":
      return (
        <NumberControl {...shared} value={value as number} min={control.min} max={control.max} unit={control.unit} />
      );
    case "color":
      return <ColorControl {...text} label={label} />;
    case "payload-path":
      return <PayloadPathControl {...text} fallback={fallback} accepts={control.accepts} />;
    case "icon":
      return <IconControl {...text} />;
    case "asset":
      return <AssetControl {...text} accepts={control.accepts} />;
    case "reference":
      return <ReferenceControl {...text} list={control.list} none={control.none} />;
    case "references":
      return <ReferencesControl {...shared} value={value as string[]} list={control.list} label={label} />;
    case "rows":
      return (
        <RowsControl
          {...shared}
          value={value as Row[]}
          variants={control.variants}
          addLabel={control.addLabel}
          label={label}
        />
      );
    case "condition":
      return <ConditionControl {...shared} value={value as Condition | null} none={control.none} label={label} />;
  }
}
