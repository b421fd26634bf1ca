import { Check, ChevronDown, Hammer, Layers, Settings2 } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { checkSpec, type SpecProblem } from "@/spec";
import { checkAllConfigurations } from "@/spec/configurations/check-all";
import { configurationOf } from "@/spec/configurations/choose";
import { configure, installerName } from "@/spec/configurations/configure";
import { formatCount } from "../../format";
import { Button } from "../../ui/button";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { chooseConfiguration } from "./use-chosen-configuration";

function Choices({ chosenId }: { chosenId: string }): ReactNode {
  const { projectId, spec } = useDesigner();
  return (
    <DropdownMenu.RadioGroup value={chosenId} onValueChange={(id) => chooseConfiguration(projectId, id)}>
      <DropdownMenu.Label className="eyebrow px-2.5 pt-1.5 pb-1">Preview and build</DropdownMenu.Label>
      {spec.configurations.map(({ id, name }) => (
        <DropdownMenu.RadioItem key={id} value={id} className="menu-item">
          <span className="size-4 shrink-0">
            {id === chosenId && <Check aria-hidden className="size-4 text-accent-ink" />}
          </span>
          <span className="min-w-0 *:block *:truncate">
            <span>{name}</span>
            <span className="text-xs text-muted">{installerName(configure(spec, { configuration: id }))}.exe</span>
          </span>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

/** Builds the chosen configuration. Its other half chooses another, or builds them all. */
export function BuildButton({ onErrors }: { onErrors(): void }): ReactNode {
  const { projectId, spec, context, navigation, builds, upload, canEdit } = useDesigner();
  const chosen = configurationOf(context.spec);
  const disabled = !canEdit || upload.progress !== undefined || builds.isStarting;

  function start(configurations: (string | undefined)[], found: SpecProblem[]): void {
    const errors = found.filter(({ severity }) => severity === "error");
    if (errors.length === 0) {
      builds.start(() => navigation.open("builds"), configurations);
      return;
    }
    onErrors();
    if (errors[0]?.field) navigation.reveal(errors[0].field);
    toast.error(`Fix ${formatCount(errors.length, "error")} before you build.`);
  }
  const build = (): void => start([chosen?.id], checkSpec(spec, context, { configuration: chosen?.id }));
  const buildAll = (): void =>
    start(
      spec.configurations.map(({ id }) => id),
      checkAllConfigurations(spec, context),
    );

  useCommands([
    { label: "Build", icon: Hammer, keys: ["Mod+B"], whileTyping: true, disabled, run: build },
    ...(chosen ? [{ label: "Build all configurations", icon: Layers, disabled, run: buildAll }] : []),
    ...spec.configurations.map(({ id, name }) => ({
      label: `Switch to configuration ${name}`,
      icon: Settings2,
      run: () => chooseConfiguration(projectId, id),
    })),
  ]);

  return (
    <div className="flex shrink-0 gap-px">
      <Button
        variant="primary"
        icon={Hammer}
        className={chosen && "rounded-r-none"}
        busy={builds.isStarting}
        disabled={disabled}
        onClick={build}
      >
        <span className="max-w-40 truncate">{chosen ? `Build ${chosen.name}` : "Build"}</span>
      </Button>
      {chosen && (
        <DropdownMenu.Root modal={false}>
          <DropdownMenu.Trigger asChild>
            <Button
              variant="primary"
              icon={ChevronDown}
              aria-label="Choose a configuration"
              className="rounded-l-none px-2!"
            />
          </DropdownMenu.Trigger>
          <DropdownMenu.Portal>
            <DropdownMenu.Content
              align="end"
              sideOffset={4}
              className="floating max-h-(--radix-dropdown-menu-content-available-height) w-72 overflow-y-auto p-1"
            >
              <Choices chosenId={chosen.id} />
              <DropdownMenu.Separator className="my-1 border-t" />
              <DropdownMenu.Item className="menu-item data-disabled:opacity-50" disabled={disabled} onSelect={buildAll}>
                <Layers aria-hidden className="size-4 text-muted" /> Build all
              </DropdownMenu.Item>
              <DropdownMenu.Item className="menu-item" onSelect={() => navigation.open("variables")}>
                <Settings2 aria-hidden className="size-4 text-muted" /> Edit configurations
              </DropdownMenu.Item>
            </DropdownMenu.Content>
          </DropdownMenu.Portal>
        </DropdownMenu.Root>
      )}
    </div>
  );
}
