import { clsx } from "clsx";
import { type CSSProperties, type ReactNode, useId } from "react";
import type { WizardControl } from "@/spec/kinds/control";
import { type ControlPart, controlParts } from "@/spec/wizard/control-parts";
import { DropDown, type Input, MemoBox, type Option, ReadingBox, TextBox } from "./boxes";
import { placed } from "./look";
import { Picture } from "./picture";
import { PushButton } from "./push-button";
import { Tick } from "./tick";

/** `control` gives the type, place and style. Its texts come resolved, in the other members. */
type ControlViewProps = Input & {
  control: WizardControl;
  caption: string;
  options: readonly Option[];
  picture?: string;
  document?: ReactNode;
  /** For a link, and for the Browse button of a picker. */
  onPress?(): void;
};

function textStyleOf({ type, color, bold, fontSize }: WizardControl): CSSProperties {
  if (type !== "label" && type !== "link") return {};
  const pixels = Math.round((fontSize * 96) / 72);
  return {
    color: color || (type === "link" ? "#0066cc" : undefined),
    fontWeight: bold ? 700 : undefined,
    fontSize: pixels,
    lineHeight: `${Math.round(pixels * 1.207)}px`,
  };
}

function Words({ control, caption, enabled = true, onChange, onPress }: ControlViewProps): ReactNode {
  const Tag = control.type === "link" && onPress ? "button" : "div";
  const { color, ...font } = textStyleOf(control);
  const colors = { "--ink": color ?? "#000", "--hover": (onChange && control.hoverColor) || "var(--ink)" };
  return (
    <Tag
      data-caption
      {...(Tag === "button" && { type: "button", disabled: !enabled, onClick: onPress })}
      className={clsx(
        "block max-h-full overflow-hidden text-start whitespace-pre-wrap",
        enabled ? "text-(--ink) hover:text-(--hover)" : "text-[#6d6d6d]",
        control.type === "link" ? "underline" : onChange && control.hoverUnderline && "hover:underline",
      )}
      style={{ ...font, ...colors }}
    >
      {caption}
    </Tag>
  );
}

/** One of the boxes of a serial number. What does not fit in it, as after a paste, runs on into the next ones. */
function SerialBox({
  index,
  control,
  label,
  value,
  enabled,
  onChange,
}: ControlViewProps & { index: number }): ReactNode {
  const groups = Array.from({ length: control.boxes }, (_, at) => value.split("-")[at] ?? "");
  function change(typed: string): void {
    const pieces = typed.replace(/[\s-]/g, "").match(new RegExp(`.{1,${control.boxLength}}`, "g")) ?? [""];
    const next = groups.map((group, at) => pieces[at - index] ?? group);
    onChange?.(next.some(Boolean) ? next.join("-") : "");
  }
  return (
    <TextBox
      label={`${label} ${index + 1}`}
      value={groups[index] ?? ""}
      enabled={enabled}
      onChange={onChange && change}
    />
  );
}

function Part({ part, group, ...props }: ControlViewProps & { part: ControlPart; group: string }): ReactNode {
  const { control, label, caption, value, options, enabled, onChange, onPress } = props;
  const option = options[part.index];
  switch (part.role) {
    case "label":
    case "link":
      return <Words {...props} />;
    case "edit":
      return control.type === "text" && control.boxes > 1 ? (
        <SerialBox {...props} index={part.index} />
      ) : (
        <TextBox {...props} />
      );
    case "password":
      return <TextBox secret {...props} />;
    case "memo":
      return <MemoBox {...props} />;
    case "checkbox":
      return (
        <Tick
          shape="check"
          ticked={value === "1"}
          enabled={enabled}
          onChange={onChange && ((ticked) => onChange(ticked ? "1" : "0"))}
          className="h-full"
        >
          {caption}
        </Tick>
      );
    case "radio":
      return (
        <Tick
          shape="radio"
          group={group}
          ticked={value === option?.value}
          enabled={enabled}
          onChange={onChange && (() => onChange(option?.value ?? ""))}
          className="h-full"
        >
          {option?.label}
        </Tick>
      );
    case "dropdown":
      return <DropDown {...props} />;
    case "browse":
      return (
        <PushButton
          message="ButtonWizardBrowse"
          enabled={enabled}
          onPress={onPress}
          className="w-full overflow-hidden"
        />
      );
    case "dash":
      return "-";
    case "image":
      return <Picture source={props.picture} className="size-full" />;
    case "richText":
      return (
        <ReadingBox label={label} scrolls={onChange !== undefined}>
          {props.document ?? caption}
        </ReadingBox>
      );
    case "separator":
      return <div className="h-full border-y border-t-[#a0a0a0] border-b-white" />;
  }
}

/** One of the author's controls, placed on the page's surface. Every type comes alive with `onChange`. */
export function ControlView(props: ControlViewProps): ReactNode {
  const group = useId();
  const parts = controlParts(props.control).map((part) => (
    <div key={`${part.role}-${part.index}`} data-part={part.role} style={placed(part)}>
      <Part {...props} part={part} group={group} />
    </div>
  ));
  if (props.control.type !== "radio" || !props.onChange) return parts;
  return (
    <div role="radiogroup" aria-label={props.label}>
      {parts}
    </div>
  );
}
