import { Layers, Plus, Variable } from "lucide-react";
import type { ReactNode } from "react";
import { CONFIGURATION_PRESETS } from "@/spec/configurations/presets";
import { freeName } from "@/spec/variables/check-value";
import { namedValues } from "@/spec/variables/find-variable";
import { VARIABLE_PRESETS } from "@/spec/variables/presets";
import { Button } from "../../ui/button";
import { Menu } from "../../ui/menu";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { useEntryList } from "../views/entry-list";
import { EmptyCard, Page } from "../views/page";
import { ConfigurationMatrix } from "./configuration-matrix";
import { Section } from "./section";
import { ValueList } from "./value-list";
import { VariableInspector } from "./variable-inspector";

function Configurations(): ReactNode {
  const { spec, edit, canEdit } = useDesigner();
  const presets = CONFIGURATION_PRESETS.map(({ label, help, edits }) => ({
    label,
    help,
    disabled: edits(spec).length === 0,
    run: () => edit(...edits(spec)),
  }));
  useEditCommands(presets.map((preset) => ({ ...preset, label: `Add configurations: ${preset.label}`, icon: Layers })));
  const isEmpty = spec.configurations.length === 0;
  if (isEmpty && !canEdit) return null;
  const menu = (
    <Menu items={presets}>
      <Button size="small" icon={Plus}>
        Add configurations
      </Button>
    </Menu>
  );
  return (
    <Section
      title="Build configurations"
      intro="Several installers from one project."
      action={canEdit && !isEmpty && menu}
    >
      {isEmpty ? (
        <div className="grid grid-cols-2 gap-2.5">
          {presets.map(({ label, help, run }) => (
            <button
              key={label}
              type="button"
              onClick={run}
              className="card flex items-center gap-3 px-4 py-3 text-left hover:bg-sunken"
            >
              <Plus aria-hidden className="size-4 shrink-0 text-accent-ink" />
              <span>
                <span className="block font-medium">{label}</span>
                <span className="text-[13px] text-muted">{help}</span>
              </span>
            </button>
          ))}
        </div>
      ) : (
        <ConfigurationMatrix />
      )}
    </Section>
  );
}

export function VariablesView(): ReactNode {
  const { spec, navigation } = useDesigner();
  const { variables = [], controls = [] } = Object.groupBy(namedValues(spec), ({ list }) => list);
  const selected = spec.variables.find(({ id }) => id === navigation.selected.variables) ?? spec.variables[0];

  const { add } = useEntryList("variables");
  const presets = VARIABLE_PRESETS.map(({ label, help, name, values }) => ({
    label,
    help,
    run: () => add({ ...values(), name: freeName(name, spec) }),
  }));
  useEditCommands(presets.map(({ label, run }) => ({ label: `Add variable: ${label}`, icon: Variable, run })));
  const menu = (
    <Menu items={presets}>
      <Button {...(selected ? { size: "small" } : { variant: "primary" })} icon={Plus}>
        Add variable
      </Button>
    </Menu>
  );

  return (
    <Page
      title="Variables"
      intro="Values to insert into paths, entries and texts."
      editActions={selected && menu}
      aside={selected && <VariableInspector variable={selected} />}
    >
      {selected ? (
        <ValueList label="Variables" values={variables} selectedId={selected.id} />
      ) : (
        <EmptyCard icon={Variable} title="No variables yet" action={menu}>
          Write a value once, or let Setup find it in a switch, the registry or a file.
        </EmptyCard>
      )}
      {controls.length > 0 && (
        <Section title="Wizard fields" intro="They are variables too. Click one to go to its page.">
          <ValueList label="Wizard fields" values={controls} />
        </Section>
      )}
      <Configurations />
    </Page>
  );
}
