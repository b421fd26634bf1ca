import { choice, template, type ValuesOf } from "../kinds/fields";
import { type Code, pascal } from "../pascal/code";
import { parseTemplate } from "../text/template";
import { operandFaults, type Relation, versionIs } from "./comparison";
import { type Fault, invalid } from "./test-kind";

export const rangeFields = {
  operator: choice({ label: "Comparison" }, [
    { value: "is", label: "exactly" },
    { value: "between", label: "from" },
    { value: "atLeast", label: "at least" },
    { value: "atMost", label: "at most" },
    { value: "below", label: "older than" },
    { value: "above", label: "newer than" },
  ]),
  version: template({ label: "Version" }),
  upTo: template({ label: "Last version" }),
};

type Range = ValuesOf<typeof rangeFields>;

const RELATIONS = { is: "=", between: ">=", atLeast: ">=", atMost: "<=", below: "<", above: ">" } as const;

function boundsOf({ operator, version, upTo }: Range): [Relation, string][] {
  const first: [Relation, string] = [RELATIONS[operator], version];
  return operator === "between" ? [first, ["<=", upTo]] : [first];
}

export function rangeSentence({ operator }: Range): string {
  return `[is|is not] <operator> <version>${operator === "between" ? " through <upTo>" : ""}`;
}

export function* rangeFaults({ operator, version, upTo }: Range): Generator<Fault> {
  yield* operandFaults("version", version, "version");
  if (operator !== "between") return;
  yield* operandFaults("upTo", upTo, "version");
  if (parseTemplate(version + upTo).every((part) => "text" in part) && versionIs(version, ">", upTo)) {
    yield invalid("upTo", `No version lies from ${version} through ${upTo}. Put the older one first.`);
  }
}

export function rangeCode(subject: Code, range: Range, codeOf: (source: string) => Code): Code {
  const [first, second] = boundsOf(range).map(
    ([relation, bound]) => pascal`SsVersion_Is(${subject}, ${relation}, ${codeOf(bound)})`,
  ) as [Code, Code?];
  return second ? pascal`(${first} and ${second})` : first;
}

export function isInRange(subject: string, range: Range, expand: (source: string) => string): boolean {
  return boundsOf(range).every(([relation, bound]) => versionIs(subject, relation, expand(bound)));
}
