import type { FieldRef } from "../parts";
import { Code, comment, identifier, joinCode, pascal } from "../pascal/code";
import { type Hook, UNIT_HEADING, unitsNamedIn } from "../pascal/units";
import { wrapLines } from "../pascal/wrap-lines";
import type { Spec } from "../schema";
import type { Line } from "./layout";

type Block = { code: Code; field: FieldRef; into?: string; ifNeeded?: boolean; once?: boolean };

const EMPTY_RESULTS: Record<string, string> = { String: "''", Boolean: "False", Integer: "0" };

function fileIdOf({ field }: Block): string | undefined {
  return "list" in field && field.list === "code" ? field.id : undefined;
}

/** Gathers a script's Pascal. It prints the units that are needed, the author's code, then what the design adds. */
export class CodeSection {
  private readonly blocks: Block[] = [];
  private readonly checks = new Map<string, string>();

  private stepCount = 0;

  add(block: Block): void {
    const isSame = ({ into, code }: Block): boolean => into === block.into && code.text === block.code.text;
    if (!block.once || !this.blocks.some(isSame)) this.blocks.push(block);
  }

  /** `describe` gives the condition in words. */
  declareCheck(result: Code, field: FieldRef, describe: () => string): string {
    const known = this.checks.get(result.text);
    if (known) return known;
    const name = identifier(`SsCondition${this.checks.size + 1}`);
    this.checks.set(result.text, name.text);
    this.add({
      code: pascal`${comment(`${describe()}.`)}\nfunction ${name}: Boolean;\nbegin\n  Result := ${result};\nend;`,
      field,
    });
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
  lines(script: string, files: Spec["code"] = []): Line[] {
    const needed = this.blocks.filter(({ ifNeeded }) => !ifNeeded);
    const allText = [script, ...needed.map(({ code }) => code.text)].join("\n");
    const named = Array.from(allText.matchAll(/(?:\{code:|(?:Check|Install): "?)(\w+)/g), ([, name]) => name);
    const textOf = (blocks: Block[]): string => blocks.flatMap(({ code, into }) => [into, code.text]).join("\n");
    const forDesign = unitsNamedIn(textOf(needed.filter((block) => !fileIdOf(block))));
    // A script of ours that was imported again brings its units along.
    const units = unitsNamedIn([...named, textOf(needed)].join("\n")).filter(
      (unit) => forDesign.includes(unit) || !allText.includes(`${UNIT_HEADING}${unit.name}\n`),
    );
    const declarations = this.blocks.filter(({ into }) => !into);
    const written = declarations.filter((block) => fileIdOf(block));
    const generated = [
      ...declarations
        .filter((block) => !fileIdOf(block))
        .map(({ code, field }) => ({ pieces: [{ text: wrapLines(code.text), field }], isParagraph: true })),
      ...units.flatMap(({ hooks }) => hooks).flatMap((hook) => this.hookLines(hook)),
    ];
    // Code that is all of one origin needs no headings.
    const isMixed = written.length + units.length + Math.min(generated.length, 1) > 1;
    const heading = (text: string): Line[] =>
      isMixed ? [{ pieces: [{ text: comment(`---- ${text}`).text }], isParagraph: true }] : [];
    return [
      ...units.map(({ text }) => ({ pieces: [{ text }], isParagraph: true })),
      ...written.flatMap((block) => [
        ...heading(`Code file: ${files.find(({ id }) => id === fileIdOf(block))?.name}`),
        // Only the author's code files have a place among script text.
        { pieces: [{ text: block.code.text, field: block.field }], owner: block.field, isParagraph: true },
      ]),
      ...(generated.length > 0 ? heading("Made from the design") : []),
      ...generated,
    ];
  }

  private hookLines({ name, heading, resultType }: Hook): Line[] {
    const body = this.blocks.filter(({ into }) => into === name);
    const first = body[0]?.code.text ?? "";
    const needsDefault = resultType && !(first.startsWith("Result := ") && first.lastIndexOf("Result") === 0);
    return [
      { pieces: [{ text: `${heading}\nbegin` }], isParagraph: true },
      ...(needsDefault ? [{ pieces: [{ text: `  Result := ${EMPTY_RESULTS[resultType]};` }] }] : []),
      ...body.map(({ code, field }) => ({ pieces: [{ text: wrapLines(code.text.replace(/^(?=.)/gm, "  ")), field }] })),
      { pieces: [{ text: "end;" }] },
    ];
  }
}
