import { type ReactNode, useId } from "react";
import { changeOf } from "@/spec";
import type { RegistryValue } from "@/spec/kinds/registry-value";
import { addressOf } from "@/spec/registry/keys";
import { isSharedKey } from "@/spec/registry/shared-keys";
import type { RegistryEntry } from "@/spec/registry/survey";
import type { KeyNode } from "@/spec/registry/tree";
import { Button } from "../../ui/button";
import { SEVERITY_TEXT } from "../../ui/severity-icon";
import { Switch } from "../../ui/switch";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, Locked } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import { addition } from "./use-registry-actions";

type RuleProps = { label: string; help: string; entries: RegistryEntry[]; onChange(isOn: boolean): void };

/** A rule for the whole key, which is on while some of its entries ask for it. */
function Rule({ label, help, entries, onChange }: RuleProps): ReactNode {
  const id = useId();
  const { problemsOf } = useDesigner();
  const problem = entries
    .flatMap((entry) => problemsOf({ list: "registry", id: entry.id }))
    .find(({ code }) => code.startsWith("removes-"));
  return (
    <div className="grid gap-1.5">
      <div className="flex items-center gap-3">
        <Locked>
          <Switch id={id} aria-describedby={`${id}-note`} checked={entries.length > 0} onCheckedChange={onChange} />
        </Locked>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
      </div>
      <p id={`${id}-note`} className={`text-[13px] ${problem ? SEVERITY_TEXT[problem.severity] : "text-muted"}`}>
        {problem?.message ?? help}
      </p>
    </div>
  );
}

export function KeyForm({ node }: { node: KeyNode }): ReactNode {
  const { edit, navigation } = useDesigner();
  const removeEntries = useRemoval();
  const { root, key, entries } = node;
  const own = entries.find(({ action, type }) => action === "write" && type === "none");
  const removers = entries.filter(({ action, onUninstall }) => action === "write" && onUninstall === "removeKey");
  const deleters = entries.filter(({ action }) => action === "deleteKey");

  /** Changes the entry that stands for the key itself, which it makes if need be. Gives its id. */
  function changeOwn(values: Partial<RegistryValue>): string {
    const added = addition({ root, key, type: "none", ...values });
    edit(own ? changeOf({ list: "registry", id: own.id }, values) : added);
    return (own ?? added.entry).id;
  }

  function setRemoved(isOn: boolean): void {
    if (isOn) changeOwn({ onUninstall: "removeKey" });
    else edit(...removers.map(({ id }) => changeOf({ list: "registry", id }, { onUninstall: "removeValue" })));
  }

  function setDeleted(isOn: boolean): void {
    if (isOn) edit(addition({ root, key, action: "deleteKey" }));
    else removeEntries(deleters.map(({ id }) => ({ list: "registry", id })));
  }

  return (
    <div className="grid grid-cols-1 gap-5">
      <p className="rounded-lg bg-sunken px-3 py-2 font-mono text-xs wrap-anywhere">{addressOf(node)}</p>
      {node.id === "hka" && (
        <p className="text-muted">
          HKEY_LOCAL_MACHINE in an install for everyone, and HKEY_CURRENT_USER in one for a user.
        </p>
      )}
      {isSharedKey(node) ? (
        <p className="text-muted">
          Windows and other programs share this key. Setup only ever removes its own values from it.
        </p>
      ) : (
        <>
          <Rule
            label="Remove it all on uninstall"
            help="Also what your program stored in it. Otherwise only what Setup wrote goes."
            entries={removers}
            onChange={setRemoved}
          />
          <Rule
            label="Delete it before installing"
            help="With all under it, so that every install starts afresh."
            entries={deleters}
            onChange={setDeleted}
          />
          <EditorsOnly>
            <div>
              <Button
                size="small"
                onClick={() => navigation.reveal({ list: "registry", id: changeOwn({}), name: "permissions" })}
              >
                Set permissions
              </Button>
            </div>
          </EditorsOnly>
        </>
      )}
    </div>
  );
}
