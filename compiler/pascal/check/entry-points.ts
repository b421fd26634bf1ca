import { nearestName } from "../../diagnostics/problems";
import { needsLaterVersion } from "../../sections/later-feature";
import { BOOLEAN, INTEGER, STRING, UNKNOWN, VOID } from "../model/base-types";
import { describeRoutine } from "../model/describe";
import { type Constant, type Parameter, type RoutineSymbol, type Signature, sameSignature } from "../model/symbols";
import type { Attribute } from "../parse/syntax";
import type { Checker } from "./checker";
import type { TypeScope } from "./resolve-type";
import { laterVersionOf } from "./unknown-names";

const MAX_SUGGESTIONS = 100;
const ARGUMENT_TYPES = { String: STRING, Integer: INTEGER, Boolean: BOOLEAN };

/** A routine that an entry of another section calls. */
export type Requirement = {
  name: string;
  parameters: readonly (keyof typeof ARGUMENT_TYPES)[];
  result?: "Boolean" | "String";
};

export type UnmetRequirement<Source> = { requirement: Source; code: string; message: string };

function signatureOf({ parameters, result }: Requirement): Signature {
  const parameter = (type: keyof typeof ARGUMENT_TYPES, index: number): Parameter => ({
    kind: "variable",
    storage: "parameter",
    mode: "value",
    name: parameters.length > 1 ? `Param${index + 1}` : "Param",
    type: ARGUMENT_TYPES[type],
  });
  return { parameters: parameters.map(parameter), result: result ? ARGUMENT_TYPES[result] : VOID };
}

/** The routines that the engine calls: event functions, and what the other sections name. */
export class EntryPoints {
  private readonly required = new Map<string, Signature[]>();
  private readonly refused = new Set<RoutineSymbol>();

  constructor(
    private readonly checker: Checker,
    requirements: readonly Requirement[],
  ) {
    for (const requirement of requirements) {
      const key = requirement.name.toUpperCase();
      const signature = signatureOf(requirement);
      const known = this.required.get(key) ?? [];
      if (!known.some((other) => sameSignature(other, signature))) this.required.set(key, [...known, signature]);
    }
  }

  readAttribute({ name, value }: Attribute, scope: TypeScope): Constant | undefined {
    if (name.key === "EVENT") return scope.evaluate(value);
    this.checker.error("invalid-attribute", name, "The only attribute is <event('Name')>.", "event");
    return undefined;
  }

  checkAttribute(attribute: Attribute, routine: RoutineSymbol): void {
    if (!routine.event || routine.event.type === UNKNOWN) return;
    const { checker } = this;
    const { events } = checker.library;
    const key = routine.name.toUpperCase();
    const written = typeof routine.event.value === "string" ? routine.event.value : "";
    const event = events.get(written.toUpperCase());
    const refuse = (message: string): unknown => checker.error("invalid-attribute", attribute, message);
    if (routine.origin === "dll") refuse("An imported routine cannot handle an event. Call it from one of your own.");
    else if (events.has(key) || this.required.has(key)) {
      refuse(`Setup already calls ${routine.name} by its name. Rename it, or remove the attribute.`);
    } else if (!event) {
      const nearest = nearestName(
        written,
        Array.from(events.values(), ({ name }) => name),
      );
      const message = `"${written}" is no event.${nearest ? ` Did you mean "${nearest}"?` : ""}`;
      checker.error("unknown-event", attribute.value, message, nearest && `'${nearest}'`);
    } else if (!sameSignature(event.signature, routine.signature))
      this.wrongPrototype(routine, event.signature, `The event ${event.name}`);
    else if (this.required.get(written.toUpperCase())?.some((each) => sameSignature(each, event.signature))) {
      refuse(
        `An entry calls ${event.name} directly, so no attribute may name it. Give that entry a function of its own.`,
      );
    }
  }

  /** A routine with the name of an entry point must fit at least one use of that name. */
  checkDeclared(): void {
    for (const [key, routine] of this.checker.routines) {
      if (routine.origin !== "script" || !routine.declaredAt) continue;
      if (key === "SKIPCURPAGE") {
        const message = "The event SkipCurPage no longer exists. Use ShouldSkipPage.";
        this.checker.error("unknown-event", routine.declaredAt, message, "ShouldSkipPage");
      }
      const event = this.checker.library.events.get(key);
      const [first, ...others] = [...(event ? [event.signature] : []), ...(this.required.get(key) ?? [])];
      if (!first || [first, ...others].some((each) => sameSignature(each, routine.signature))) continue;
      this.wrongPrototype(routine, first, event ? "This event" : `Its use as ${roleOf(first)}`);
    }
  }

  /** This also brings the library's routines that entries call into the program. */
  unmet<Source extends Requirement>(requirements: readonly Source[]): UnmetRequirement<Source>[] {
    const reported = new Set<string>();
    return requirements.flatMap((requirement) => {
      const key = requirement.name.toUpperCase();
      const signature = signatureOf(requirement);
      const routine = this.checker.findRoutine(key);
      if (routine && sameSignature(signature, routine.signature)) return [];
      if (!routine) {
        if (reported.has(key) || this.checker.tree.skippedNames.has(key)) return [];
        reported.add(key);
        return [{ requirement, ...this.missing(requirement.name, signature, reported.size) }];
      }
      if (this.refused.has(routine)) return [];
      const uses = `This calls ${describeRoutine(routine.name, signature)}`;
      const message = `${uses}, but it is declared as ${describeRoutine(routine.name, routine.signature)}.`;
      return [{ requirement, code: "wrong-prototype", message }];
    });
  }

  private missing(name: string, signature: Signature, count: number): Omit<UnmetRequirement<unknown>, "requirement"> {
    const version = laterVersionOf(name);
    if (version) return { code: "needs-later-version", message: needsLaterVersion(name, version) };
    const { routines, library } = this.checker;
    const known = count > MAX_SUGGESTIONS ? [] : [...routines.values(), ...library.routines.values()];
    const nearest = nearestName(
      name,
      known.map((routine) => routine.name),
    );
    const advice = `${nearest ? `Did you mean "${nearest}"? If not, add` : "Add"} this to [Code]:`;
    return {
      code: "missing-routine",
      message: `${name} is not declared. ${advice} ${describeRoutine(name, signature)};`,
    };
  }

  private wrongPrototype(routine: RoutineSymbol, wanted: Signature, reason: string): void {
    this.refused.add(routine);
    const heading = describeRoutine(routine.name, wanted);
    const message = `${routine.name} has the wrong prototype. ${reason} needs: ${heading};`;
    if (routine.declaredAt) this.checker.error("wrong-prototype", routine.declaredAt, message);
  }
}

function roleOf({ result }: Signature): string {
  return result === BOOLEAN ? "a check" : result === STRING ? "a {code:...} constant" : "BeforeInstall or AfterInstall";
}
