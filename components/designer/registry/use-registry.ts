import { useMemo, useState } from "react";
import { type KeyPath, keyId, productKey } from "@/spec/registry/keys";
import type { RegistryEntry } from "@/spec/registry/survey";
import { type KeyNode, type KeyTree, keyTree, pathOf, searchEntries } from "@/spec/registry/tree";
import { useDesigner } from "../state/designer-context";

/** What the registry view shows and has selected. */
export type Registry = {
  tree: KeyTree;
  /** The open key. It follows the selected value, and may hold nothing yet. */
  key: KeyNode;
  /** The key's entries, or what the search found. */
  shown: readonly RegistryEntry[];
  /** Empty while the key itself is selected. */
  selected: RegistryEntry[];
  search: string;
  /** The id of the key or the entry whose name is being typed. */
  renaming: string | undefined;
  openKey(path: KeyPath): void;
  select(ids: readonly string[]): void;
  setSearch(text: string): void;
  setRenaming(id: string | undefined): void;
};

export function useRegistry(): Registry {
  const { spec, navigation } = useDesigner();
  const { registry, product } = spec;
  const own = productKey(spec);
  const [opened, setOpened] = useState(
    (): KeyPath => (registry[0] ? pathOf(registry[0], spec) : { root: "HKA", key: own }),
  );
  const [ids, setIds] = useState<readonly string[]>([navigation.selected.registry ?? ""]);
  const [search, setSearch] = useState("");
  const [renaming, setRenaming] = useState<string>();

  const { revealed } = navigation;
  const [followed, setFollowed] = useState(revealed);
  if (revealed !== followed) {
    setFollowed(revealed);
    if (revealed && "list" in revealed && revealed.list === "registry") {
      setIds([revealed.id]);
      setSearch("");
    }
  }

  const selected = useMemo(() => {
    const wanted = new Set(ids);
    return registry.filter(({ id }) => wanted.has(id));
  }, [registry, ids]);
  const path = selected[0] ? pathOf(selected[0], spec) : opened;
  if (keyId(path) !== keyId(opened)) setOpened(path);

  const { root, key: keyName } = path;
  const tree = useMemo(
    () =>
      keyTree({ registry, product }, [
        { root: "HKA", key: own },
        { root, key: keyName },
      ]),
    [registry, product, own, root, keyName],
  );
  const key = tree.byId.get(keyId(path)) as KeyNode;
  const found = useMemo(
    () => (search.trim() === "" ? undefined : searchEntries({ registry, product }, search)),
    [registry, product, search],
  );

  function openKey(to: KeyPath): void {
    setOpened({ root: to.root, key: to.key });
    setIds([]);
    setSearch("");
  }

  return {
    tree,
    key,
    shown: found ?? key.entries,
    selected,
    search,
    renaming,
    openKey,
    select: setIds,
    setSearch,
    setRenaming,
  };
}
