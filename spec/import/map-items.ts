import { splitPath } from "@/compiler/host/paths";
import { assetStem } from "../assets";
import { allOf, type Condition } from "../conditions/condition";
import { type ScriptSection, SECTION_ORDER } from "../emit/statement";
import type { ListName } from "../kinds";
import { initialValues, type Values } from "../kinds/fields";
import { entryKindOf, type Owner } from "../parts";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { numberedIfTaken } from "../text/numbered";
import { importDirectives } from "./directives";
import { importEntry } from "./entries";
import type { MappedEntry, MappingContext } from "./mapping";
import type { Planned, PlannedLine } from "./plan";
import { holdsDirectives } from "./script-line";

/** Their entries are left out of a build whose conditions they fail. Others would stay, hidden. */
const CAN_BE_GATED = /^(Files|Dirs|Icons|INI|Registry|(Uninstall)?Run|(Uni|I)nstallDelete)$/;

export type ItemOwner = Extract<Owner, { id: string }>;

/** A spec that grows as lines become items. */
export class ItemMapper implements MappingContext {
  /** Payload paths by the names of the assets that they become. */
  readonly assets = new Map<string, string>();
  /** The entries that each stretch became. */
  readonly owners = new Map<Planned, ItemOwner[]>();
  /** Stretches whose comments found no field. */
  readonly withLooseComment = new Set<Planned>();
  private readonly counts = new Map<ListName, number>();

  constructor(
    public spec: Spec,
    readonly payload: PayloadListing,
  ) {}

  readonly newId = (list: ListName): string => {
    const count = (this.counts.get(list) ?? 0) + 1;
    this.counts.set(list, count);
    return `${list}-${count}`;
  };

  readonly takeAsset = (file: string): string => {
    const { name } = splitPath(file);
    const [stem, extension] = [assetStem(name) || "asset", /\.\w+$/.exec(name)?.[0].toLowerCase() ?? ""];
    const isTaken = (asset: string): boolean =>
      [...this.assets].some(([other, path]) => other.toLowerCase() === asset.toLowerCase() && path !== file);
    const asset = numberedIfTaken(stem, (each) => isTaken(each + extension), "-") + extension;
    this.assets.set(asset, file);
    return asset;
  };

  add({ list, entry }: MappedEntry, comment = ""): ItemOwner {
    const { fields } = entryKindOf(list);
    const id = typeof entry.id === "string" ? entry.id : this.newId(list);
    const whole = { id, ...initialValues(fields), ...entry, ...(comment && "comment" in fields && { comment }) };
    this.spec = { ...this.spec, [list]: [...this.spec[list], whole] };
    return { list, id };
  }

  mapAll(stretches: readonly Planned[]): void {
    for (const section of SECTION_ORDER) {
      const own = stretches.filter((stretch) => stretch.section === section && stretch.items.length > 0);
      if (holdsDirectives(section)) this.mapDirectives(section, own);
      else for (const stretch of own) this.mapEntries(section, stretch);
    }
  }

  private mapEntries(section: ScriptSection, stretch: Planned): void {
    const mapped = stretch.items.flatMap((item) => this.mapEntry(section, item) ?? []);
    if (mapped.length < stretch.items.length) return;
    this.owners.set(
      stretch,
      mapped.map((entry, index) => this.add(entry, stretch.items[index]?.comment)),
    );
  }

  private mapEntry(section: ScriptSection, { parameters, condition, comment }: PlannedLine): MappedEntry | undefined {
    const mapped = importEntry(section, parameters, this);
    if (!mapped || (comment && !("comment" in entryKindOf(mapped.list).fields))) return undefined;
    if (!condition) return mapped;
    const own = (mapped.entry.condition ?? null) as Condition | null;
    return CAN_BE_GATED.test(section)
      ? { ...mapped, entry: { ...mapped.entry, condition: allOf(condition, own) } }
      : undefined;
  }

  private mapDirectives(section: ScriptSection, stretches: readonly Planned[]): void {
    const pairs = stretches.flatMap(({ items, comment }) =>
      items.flatMap(({ parameters }) => parameters.map((pair) => ({ ...pair, ...(comment && { comment }) }))),
    );
    const { sections, entries } = importDirectives(section, pairs, this);
    for (const [name, values] of Object.entries<Values>(sections)) {
      this.spec = { ...this.spec, [name]: { ...this.spec[name as keyof typeof sections], ...values } };
    }
    const waiting = entries.map((entry) => ({ entry: entry.entry, owner: this.add(entry) }));
    const mapped = JSON.stringify([sections, entries]);
    for (const stretch of stretches) {
      const name = stretch.items[0]?.parameters[0]?.name.replace(/.*\./, "").toLowerCase();
      const index = waiting.findIndex(({ entry }) => String(entry.name).replace(/.*\./, "").toLowerCase() === name);
      this.owners.set(stretch, index < 0 ? [] : waiting.splice(index, 1).map(({ owner }) => owner));
      if (stretch.comment && !mapped.includes(JSON.stringify(stretch.comment))) this.withLooseComment.add(stretch);
    }
  }
}
