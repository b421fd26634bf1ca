import type { FieldRef } from "../parts";
import { Code, identifier, joinCode, pascal } from "../pascal/code";
import { type Hook, unitsNamedIn } from "../pascal/units";
import type { Line } from "./layout";

type Block = { code: Code; field: FieldRef; into?: string; ifNeeded?: boolean; once?: boolean };

const EMPTY_RESULTS: Record<string, string> = { String: "''", Boolean: "False", Integer: "0" };

/** Gathers a script's Pascal. It prints the units that are needed, then declarations, then the units' hooks. */
export class CodeSection {
  private readonly blocks: Block[] = [];
  private readonly checks = new Map<string, string>();

  private stepCount = 0;

  add(block: Block): void {
    const isSame = ({ into, code }: Block): boolean => into === block.into && code.text === block.code.text;
    if (!block.once || !this.blocks.some(isSame)) this.blocks.push(block);
  }

  declareCheck(result: Code, field: FieldRef): string {
    const known = this.checks.get(result.text);
    if (known) return known;
    const name = identifier(`SsCondition${this.checks.size + 1}`);
    this.checks.set(result.text, name.text);
    this.add({ code: pascal`function ${name}: Boolean;\nbegin\n  Result := ${result};\nend;`, field });
    return name.text;
  }

  /** An entry can call only one procedure at a time, so this makes one of several calls. */
  declareStep(calls: readonly string[], field: FieldRef): string {
    const name = identifier(`SsSteps${++this.stepCount}`);
    const body = joinCode(
      calls.map((call) => new Code(call)),
      ";\n  ",
    );
    this.add({ code: pascal`procedure ${name};\nbegin\n  ${body};\nend;`, field });
    return name.text;
  }

  /** `script` is all other text of the script, which may name routines of units. */
  lines(script: string): Line[] {
    const needed = this.blocks.filter(({ ifNeeded }) => !ifNeeded);
    const written = [script, ...needed.map(({ code }) => code.text)].join("\n");
    const named = Array.from(written.matchAll(/(?:\{code:|(?:Check|Install): "?)(\w+)/g), ([, name]) => name);
    const units = unitsNamedIn([...named, ...needed.flatMap(({ code, into }) => [into, code.text])].join("\n"));
    return [
      ...units.map(({ text }) => ({ pieces: [{ text }], isParagraph: true })),
      ...this.blocks
        .filter(({ into }) => !into)
        .map(({ code, field }) => ({
          pieces: [{ text: code.text, field }],
          // Only the author's code files have a place among script text.
          owner: "list" in field && field.list === "code" ? field : undefined,
          isParagraph: true,
        })),
      ...units.flatMap(({ hooks }) => hooks).flatMap((hook) => this.hookLines(hook)),
    ];
  }

  private hookLines({ name, heading, resultType }: Hook): Line[] {
    const body = this.blocks.filter(({ into }) => into === name);
    return [
      { pieces: [{ text: `${heading}\nbegin` }], isParagraph: true },
      ...(resultType ? [{ pieces: [{ text: `  Result := ${EMPTY_RESULTS[resultType]};` }] }] : []),
      ...body.map(({ code, field }) => ({ pieces: [{ text: code.text.replace(/^(?=.)/gm, "  "), field }] })),
      { pieces: [{ text: "end;" }] },
    ];
  }
}
