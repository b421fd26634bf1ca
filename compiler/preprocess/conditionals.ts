import { MAX_NESTING } from "../limits";
import type { Phrase } from "../source/source-line";
import { tooDeep } from "./budget";
import { Failure } from "./failure";

type Block = { opening: Phrase; isOuterActive: boolean; isTaken: boolean; isDecided: boolean; hasElse: boolean };

/** The open #if blocks of a script, or of one line. A block whose condition fails has no branch taken. */
export class Conditionals {
  private readonly blocks: Block[] = [];

  get isActive(): boolean {
    const block = this.blocks.at(-1);
    return !block || (block.isOuterActive && block.isTaken);
  }

  get depth(): number {
    return this.blocks.length;
  }

  open(opening: Phrase, test: () => boolean): void {
    if (this.depth >= MAX_NESTING) throw tooDeep("#if blocks", opening);
    const block = { opening, isOuterActive: this.isActive, isTaken: false, isDecided: false, hasElse: false };
    this.blocks.push(block);
    if (block.isOuterActive) decide(block, test);
  }

  /** As in the official preprocessor, the test runs even inside an outer block that is skipped. */
  otherwiseIf(at: Phrase, test: () => boolean): void {
    const block = this.current(at, true);
    block.isTaken = false;
    if (!block.isDecided) decide(block, test);
  }

  otherwise(at: Phrase): void {
    const block = this.current(at, true);
    Object.assign(block, { isTaken: !block.isDecided, isDecided: true, hasElse: true });
  }

  close(at: Phrase): void {
    this.current(at, false);
    this.blocks.pop();
  }

  /** Forgets the blocks that a failed subroutine left open. */
  unwindTo(depth: number): void {
    this.blocks.splice(depth);
  }

  checkClosed(): void {
    const block = this.blocks.at(-1);
    if (block) throw new Failure("unbalanced-conditional", "This condition has no #endif.", block.opening);
  }

  private current(at: Phrase, startsBranch: boolean): Block {
    const block = this.blocks.at(-1);
    if (!block) throw new Failure("unbalanced-conditional", `No #if is open for this #${at.text}.`, at);
    if (startsBranch && block.hasElse)
      throw new Failure("unbalanced-conditional", `#${at.text} cannot follow the #else of its block.`, at);
    return block;
  }
}

function decide(block: Block, test: () => boolean): void {
  block.isDecided = true;
  block.isTaken = test();
  block.isDecided = block.isTaken;
}
