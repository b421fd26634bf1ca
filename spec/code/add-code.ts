import { changeOf, createEntry, type Edit } from "../edits";
import type { FunctionRole } from "../kinds/fields";
import type { FieldRef } from "../parts";
import type { Spec } from "../schema";
import { numberedIfTaken } from "../text/numbered";
import { isSameSource, type SourceRef, sourcesOf } from "./script-map";
import { LineIndex } from "./text-range";

const ROUTINES: Record<FunctionRole, { usualName: string; snippet(name: string): string }> = {
  check: { usualName: "MyCheck", snippet: (name) => `function ${name}: Boolean;\nbegin\n  Result := True;$0\nend;\n` },
  step: { usualName: "MyStep", snippet: (name) => `procedure ${name};\nbegin\n  $0\nend;\n` },
  value: {
    usualName: "MyValue",
    snippet: (name) => `function ${name}(Param: String): String;\nbegin\n  Result := '$0';\nend;\n`,
  },
};

/** A routine for a role. It gets the name that is wanted, if that is one and the code does not have it yet. */
export function newRoutine(spec: Spec, role: FunctionRole, wanted: string): { name: string; snippet: string } {
  const { usualName, snippet } = ROUTINES[role];
  const text = sourcesOf(spec).map((source) => source.text);
  const isTaken = (name: string): boolean => new RegExp(`\\b(function|procedure)\\s+${name}\\b`, "i").test(text.join());
  const base = /^[a-z_]\w*$/i.test(wanted) && !isTaken(wanted) ? wanted : usualName;
  const name = numberedIfTaken(base, isTaken);
  return { name, snippet: snippet(name) };
}

export function freeFileName({ code }: Spec): string {
  return numberedIfTaken("Code", (name) => code.some((file) => file.name === name), " ");
}

/** Puts a snippet at the end of a code file: the preferred one, the last or a new one. `caret` is where its `$0` was. */
export function appendCode(spec: Spec, snippet: string, preferred?: SourceRef): { edit: Edit; caret: FieldRef } {
  const file = spec.code.find(({ id }) => isSameSource({ list: "code", id }, preferred)) ?? spec.code.at(-1);
  const before = file?.text.trim() ? `${file.text.trimEnd()}\n\n` : "";
  const text = before + snippet.replace("$0", "");
  const entry = file ?? createEntry("code", { name: freeFileName(spec), text });
  const owner = { list: "code", id: entry.id } as const;
  const range = new LineIndex(text).rangeOf(before.length + Math.max(0, snippet.indexOf("$0")));
  return {
    edit: file ? changeOf(owner, { text }) : { type: "add", list: "code", entry },
    caret: { ...owner, name: "text", range },
  };
}
