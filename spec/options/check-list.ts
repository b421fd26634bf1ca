import { type Box, childrenOf, groupOf } from "./boxes";

/** The engine's list of boxes: what ticking one of them does to the others. */
export class CheckList {
  readonly ticked: Set<string>;

  constructor(
    private readonly shown: Box[] = [],
    ticked: Iterable<string> = [],
    private readonly locked: ReadonlySet<string> = new Set(),
  ) {
    this.ticked = new Set(ticked);
  }

  /** A group of radio buttons starts with its first one, unless its parent is unticked. */
  add(box: Box, ticked: boolean): void {
    this.shown.push(box);
    const isLive = box.parent === undefined || this.ticked.has(box.parent);
    this.set(box, ticked || (box.radio && isLive && !this.chosenMate(box)));
  }

  set(box: Box, ticked: boolean, withChildren = false): void {
    if (box.radio && !ticked) return;
    if (ticked) this.tickDown(box, withChildren);
    else this.untickDown(box);
    this.passUp(box);
  }

  click(box: Box): void {
    const size = this.ticked.size;
    const wasFull = this.ticked.has(box.id) && !this.isMixed(box);
    if (box.radio || !wasFull) this.set(box, true, true);
    // A partly ticked box that cannot get any fuller is unticked instead.
    if (!box.radio && this.ticked.size === size) this.set(box, false);
  }

  /** Follows a list such as `docs,!docs\api,*tools` from the command line. */
  obey(list: string): void {
    const words = new Set(wordsOf(list));
    for (const box of this.shown.filter(({ id }) => !this.locked.has(id))) {
      if (words.has(`*${box.name}`)) this.set(box, true, true);
      else if (words.has(box.name) || words.has(`!${box.name}`)) this.set(box, words.has(box.name));
    }
  }

  isMixed(box: Box): boolean {
    const isMissing = (child: Box): boolean =>
      this.ticked.has(child.id) ? this.isMixed(child) : !this.chosenMate(child);
    return this.ticked.has(box.id) && !box.radio && childrenOf(box, this.shown).some(isMissing);
  }

  private chosenMate(box: Box): Box | undefined {
    return groupOf(box, this.shown).find((mate) => mate !== box && this.ticked.has(mate.id));
  }

  private freeChildren(box: Box): Box[] {
    return childrenOf(box, this.shown).filter(({ id }) => !this.locked.has(id));
  }

  /** A ticked child always ticks its parent, and a mere heading is ticked in no other way. */
  private mark(box: Box, wanted: boolean): void {
    const children = childrenOf(box, this.shown);
    const canStand = box.radio || box.alone || children.length === 0;
    if ((wanted && canStand) || children.some(({ id }) => this.ticked.has(id))) {
      const mate = this.chosenMate(box);
      if (mate) this.untickDown(mate);
      this.ticked.add(box.id);
    } else this.ticked.delete(box.id);
  }

  private tickDown(box: Box, withChildren: boolean): void {
    for (const child of this.freeChildren(box)) {
      if (child.radio ? !this.chosenMate(child) : withChildren && !child.apart) this.tickDown(child, withChildren);
    }
    this.mark(box, true);
  }

  private untickDown(box: Box): void {
    for (const child of this.freeChildren(box)) this.untickDown(child);
    this.mark(box, false);
  }

  private passUp(box: Box): void {
    const parent = this.shown.find(({ id }) => id === box.parent);
    if (!parent) return;
    if (this.ticked.has(box.id)) this.tickDown(parent, false);
    else this.mark(parent, this.ticked.has(parent.id));
    this.passUp(parent);
  }
}

export function wordsOf(list: string): string[] {
  return list
    .toLowerCase()
    .replaceAll("/", "\\")
    .split(",")
    .map((word) => word.trim());
}
