import type { Span } from "../diagnostics/diagnostic";
import { type Place, type Problems, spanAt } from "../diagnostics/problems";
import { HostError } from "../host/host";
import { ENGINE_PREFIX } from "../host/paths";
import { Failure, FatalFailure, FollowingFailure, shorten } from "./failure";

const MAX_ERRORS = 100;
const MAX_REMARKS = 1000;
const MAX_MESSAGE_LENGTH = 2000;

/** Turns failures into problems. A loop can repeat one without end, so repeats are dropped and the rest is capped. */
export class Reporter {
  errorCount = 0;
  private failureCount = 0;
  private remarkCount = 0;
  private readonly seen = new Set<string>();

  constructor(
    private readonly problems: Problems,
    /** The directive that is running. */
    public here: Place,
  ) {}

  warning(code: string, message: string, place = this.here): void {
    if (this.isNewRemark(message, place)) this.problems.warning(code, place, shorten(message, MAX_MESSAGE_LENGTH));
  }

  notice(code: string, message: string, place = this.here): void {
    if (this.isNewRemark(message, place)) this.problems.notice(code, place, shorten(message, MAX_MESSAGE_LENGTH));
  }

  /** Reports a failure that the script can go on after, and throws all others on. */
  recover(error: unknown): void {
    if (error instanceof FatalFailure) throw error;
    this.failure(error);
    if (this.errorCount >= MAX_ERRORS || ++this.failureCount >= MAX_ERRORS * 100)
      throw new FatalFailure("too-many-errors", "The preprocessor stops here, after too many errors.");
  }

  failure(error: unknown): void {
    const failure = error instanceof HostError ? new Failure("unreadable-file", error.message) : error;
    if (!(failure instanceof Failure)) throw error;
    if (failure instanceof FollowingFailure) return;
    const { code, inMacro, place = this.here, replacement } = failure;
    const message = shorten(failure.message, MAX_MESSAGE_LENGTH);
    this.errorCount++;
    if (!this.isNew(message, spanAt(place))) return;
    if (!inMacro) {
      this.problems.error(code, place, message, replacement);
      return;
    }
    this.problems.error(code, place, `In the macro ${inMacro.name}: ${message}`);
    if (!spanAt(inMacro.place).file.startsWith(ENGINE_PREFIX))
      this.notice("in-macro", `A call of ${inMacro.name} fails here.`, inMacro.place);
  }

  private isNewRemark(message: string, place: Place): boolean {
    if (this.remarkCount >= MAX_REMARKS || !this.isNew(shorten(message, MAX_MESSAGE_LENGTH), spanAt(place)))
      return false;
    if (++this.remarkCount < MAX_REMARKS) return true;
    this.problems.notice("too-many-messages", place, `After ${MAX_REMARKS} messages, no more are shown.`);
    return false;
  }

  private isNew(message: string, { file, start }: Span): boolean {
    const { size } = this.seen;
    return this.seen.add(`${file}:${start}:${message}`).size > size;
  }
}
