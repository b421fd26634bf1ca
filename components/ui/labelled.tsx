import { type ComponentProps, type ReactNode, useId } from "react";

type Props = { label: string; help?: string };

/** A label, a control and its help. The control gets the id that the label points to. */
export function Labelled({ label, help, children }: Props & { children(id: string): ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="grid content-start gap-1.5">
      <label htmlFor={id} className="font-medium wrap-anywhere">
        {label}
      </label>
      {children(id)}
      {help && <p className="text-[13px] wrap-anywhere text-muted">{help}</p>}
    </div>
  );
}

export function TextInput({ label, help, ...input }: Props & ComponentProps<"input">): ReactNode {
  return <Labelled {...{ label, help }}>{(id) => <input id={id} className="control" {...input} />}</Labelled>;
}

export function TextArea({ label, help, ...area }: Props & ComponentProps<"textarea">): ReactNode {
  return (
    <Labelled {...{ label, help }}>{(id) => <textarea id={id} rows={4} className="control" {...area} />}</Labelled>
  );
}
