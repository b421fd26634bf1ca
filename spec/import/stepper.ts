import { Problems } from "@/compiler/diagnostics/problems";
import type { CompilerHost } from "@/compiler/host/host";
import { HostError } from "@/compiler/host/host";
import { ScratchHost } from "@/compiler/host/scratch-host";
import { includeBuiltins } from "@/compiler/preprocess/builtins-file";
import { createSession } from "@/compiler/preprocess/create-session";
import { evaluate } from "@/compiler/preprocess/directives/directive";
import { Lexer } from "@/compiler/preprocess/expression/lexer";
import { parseToEnd } from "@/compiler/preprocess/expression/parser";
import { Failure } from "@/compiler/preprocess/failure";
import type { Session } from "@/compiler/preprocess/session";
import { SourceFiles } from "@/compiler/source/source-files";
import { phraseOf, type SourceLine } from "@/compiler/source/source-line";
import { sourceLineOf } from "./script-line";

export type Run = {
  host: CompilerHost;
  script: string;
  defines?: Readonly<Record<string, string>>;
  encoding?: string;
  now: number;
};

/** The preprocessor, a line at a time. It goes on after errors that would end a build, such as a missing include. */
export class Stepper {
  readonly problems = new Problems();
  readonly session: Session;

  constructor({ host: base, script, defines, encoding, now }: Run) {
    const host = new ScratchHost(base, now);
    const sources = new SourceFiles(host, this.problems, encoding);
    this.session = createSession({ host, script, sources, problems: this.problems, defines, now }, script);
    includeBuiltins(this.session);
  }

  load(file: string): SourceLine[] | undefined {
    const lines = this.session.sources.load(file, { file, start: 0, end: 0 });
    return lines?.at(-1)?.text === "" ? lines.slice(0, -1) : lines;
  }

  /** Gives the lines that this one adds to the script. */
  run(line: SourceLine): SourceLine[] {
    const { lines } = this.session.main.output;
    const before = lines.length;
    try {
      // The preprocessor skips the empty line that ends a file.
      this.session.readLines(line.origins[0].span.file, [line, sourceLineOf("")]);
    } catch (error) {
      this.session.report.failure(error);
    }
    return lines.slice(before);
  }

  /** Undefined where the action fails. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (error instanceof Failure || error instanceof HostError) return undefined;
      throw error;
    }
  }

  evaluate(expression: string): string | bigint | null | undefined {
    const { session } = this;
    const name = phraseOf(sourceLineOf(expression));
    const value = this.attempt(() => {
      const lexer = new Lexer(name, session.unit.options.parser, () => undefined);
      return evaluate({ session, name, lexer, conditionals: session.unit.conditionals }, parseToEnd(lexer));
    });
    // Arrays and macros have no value that a variable could hold.
    return typeof value === "object" && value !== null ? undefined : value;
  }
}
