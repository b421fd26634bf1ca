import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { initialValues, newId, type Row, type Variant } from "@/spec/kinds/fields";
import { Button, IconButton } from "../../ui/button";
import { Menu } from "../../ui/menu";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import type { ControlProps } from "./control-props";
import { FieldRow } from "./field-row";

type Props = ControlProps<Row[]> & { variants: Record<string, Variant>; addLabel: string; label: string };

export function RowsControl({ id, value: rows, onChange, variants, addLabel, label }: Props): ReactNode {
  const { canEdit } = useDesigner();
  const types = Object.entries(variants);
  const add = (type: string): void =>
    onChange([...rows, { ...initialValues(variants[type]?.fields ?? {}), id: newId(), type }]);
  const move = (row: Row, to: number): void => onChange(rows.filter((other) => other !== row).toSpliced(to, 0, row));
  const [[onlyType = ""] = []] = types;
  return (
    <fieldset id={id} tabIndex={-1} aria-label={label} className="grid min-w-0 grid-cols-1 gap-2">
      {rows.map((row, index) => {
        const { label: title, fields = {} } = variants[row.type] ?? {};
        const name = types.length > 1 ? title : `${title} ${index + 1}`;
        return (
          <fieldset
            key={row.id}
            aria-label={name}
            className="min-w-0 rounded-lg border bg-canvas px-3 pt-1 pb-3 text-[13px]"
          >
            <div className="-mr-2 flex h-7 items-center">
              <span className="eyebrow flex-1 truncate">{name}</span>
              <EditorsOnly>
                <IconButton
                  icon={ArrowUp}
                  label="Move up"
                  disabled={index === 0}
                  className="disabled:opacity-30"
                  onClick={() => move(row, index - 1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label="Move down"
                  disabled={index === rows.length - 1}
                  className="disabled:opacity-30"
                  onClick={() => move(row, index + 1)}
                />
                <IconButton icon={X} label="Remove" onClick={() => onChange(rows.toSpliced(index, 1))} />
              </EditorsOnly>
            </div>
            <div className="grid grid-cols-2 gap-2.5">
              {Object.entries(fields).map(([fieldName, field]) => (
                <FieldRow
                  key={fieldName}
                  id={`${id}-${row.id}-${fieldName}`}
                  field={field}
                  value={row[fieldName] ?? field.initial}
                  onChange={(value) => onChange(rows.with(index, { ...row, [fieldName]: value }))}
                />
              ))}
            </div>
          </fieldset>
        );
      })}
      <EditorsOnly>
        <div>
          {types.length > 1 ? (
            <Menu
              items={types.map(([type, variant]) => ({
                label: variant.label,
                help: variant.help,
                run: () => add(type),
              }))}
            >
              <Button size="small" icon={Plus}>
                {addLabel}
              </Button>
            </Menu>
          ) : (
            <Button size="small" icon={Plus} onClick={() => add(onlyType)}>
              {addLabel}
            </Button>
          )}
        </div>
      </EditorsOnly>
      {!canEdit && rows.length === 0 && <p className="text-muted">None</p>}
    </fieldset>
  );
}
