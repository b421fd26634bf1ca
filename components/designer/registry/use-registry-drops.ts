import { PRESETS } from "@/spec/registry/presets";
import type { KeyNode } from "@/spec/registry/tree";
import { landingOf, relocateKey, relocateValues } from "@/spec/registry/tree-edits";
import type { Cargo } from "../../ui/drag/drag-area";
import { useDesigner } from "../state/designer-context";
import type { AddPreset } from "./use-presets";
import type { Registry } from "./use-registry";
import { addedIds } from "./use-registry-actions";

export const CARGO = { key: "registry-key", value: "registry-value", preset: "registry-preset" };

type Drop = { cargo: Cargo; copy: boolean };

export type RegistryDrops = { canDrop(drop: Drop, on: KeyNode): boolean; drop(drop: Drop, on: KeyNode): void };

/** What dropping or pasting a key, values or a preset on a key does. Each is one edit. */
export function useRegistryDrops({ tree, openKey, select }: Registry, addPreset: AddPreset): RegistryDrops {
  const { spec, edit } = useDesigner();
  return {
    canDrop({ cargo, copy }, on) {
      const [id = ""] = cargo.ids;
      if (cargo.kind === CARGO.value) return on.key !== "" && (copy || !on.entries.some((entry) => entry.id === id));
      const node = tree.byId.get(id);
      return cargo.kind === CARGO.preset || (node !== undefined && landingOf(node, on, copy) !== undefined);
    },

    drop({ cargo, copy }, on) {
      const ids = new Set(cargo.ids);
      const node = cargo.kind === CARGO.key ? tree.byId.get(cargo.ids[0] ?? "") : undefined;
      const landing = node && landingOf(node, on, copy);
      const preset = cargo.kind === CARGO.preset && PRESETS.find(({ id }) => ids.has(id));
      if (preset) addPreset(preset, on);
      else if (node && landing) {
        edit(...relocateKey(node, landing, copy));
        openKey(landing);
      } else {
        const edits = relocateValues(
          spec.registry.filter(({ id }) => ids.has(id)),
          on,
          copy,
        );
        edit(...edits);
        select(copy ? addedIds(edits) : cargo.ids);
      }
    },
  };
}
