import type { FieldRef } from "../parts";
import { type Code, identifier, pascal } from "../pascal/code";
import { type Hook, unitsNamedIn } from "../pascal/units";
import type { ScriptText } from "./script-text";

type Block = { code: Code; field: FieldRef; into?: string };

const EMPTY_RESULTS: Record<string, string> = { String: "''", Boolean: "False", Integer: "0" };

/** Gathers a script's Pascal. It prints the units that are needed, then declarations, then the units' hooks. */
export class CodeSection {
  private readonly blocks: Block[] = [];
  private readonly checks = new Map<string, string>();

  add(block: Block): void {
    this.blocks.push(block);
  }

  declareCheck(result: Code, field: FieldRef): string {
    const known = this.checks.get(result.text);
    if (known) return known;
    const name = identifier(`SsCondition${this.checks.size + 1}`);
    this.checks.set(result.text, name.text);
    this.add({ code: pascal`function ${name}: Boolean;\nbegin\n  Result := ${result};\nend;`, field });
    return name.text;
  }

  /** The sections before it must be in `script` by now, as they may name routines of units. */
  print(script: ScriptText): void {
    const written = [script.text, ...this.blocks.map(({ code }) => code.text)].join("\n");
    const named = Array.from(written.matchAll(/(?:\{code:|(?:Check|Install): "?)(\w+)/g), ([, name]) => name);
    const units = unitsNamedIn([...named, ...this.blocks.flatMap(({ code, into }) => [into, code.text])].join("\n"));
    if (units.length + this.blocks.length === 0) return;
    script.paragraph("[Code]");
    for (const { text } of units) script.paragraph(text);
    for (const { code, field, into } of this.blocks) if (!into) script.paragraph(code.text, field);
    for (const hook of units.flatMap(({ hooks }) => hooks)) this.printHook(hook, script);
  }

  private printHook({ name, heading, resultType }: Hook, script: ScriptText): void {
    script.paragraph(`${heading}\nbegin`);
    if (resultType) script.line([{ text: `  Result := ${EMPTY_RESULTS[resultType]};` }]);
    for (const { code, field, into } of this.blocks) {
      if (into === name) script.line([{ text: code.text.replace(/^(?=.)/gm, "  "), field }]);
    }
    script.line([{ text: "end;" }]);
  }
}
