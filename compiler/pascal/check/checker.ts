import { lastStartingBy } from "../../source/search";
import type { Finding, Range } from "../findings";
import { getLibrary } from "../library";
import { LEADING_TYPES, UNKNOWN, VOID } from "../model/base-types";
import type { Program, Value } from "../model/program";
import type {
  ConstantSymbol,
  LabelSymbol,
  PascalSymbol,
  RoutineSymbol,
  Signature,
  TypeSymbol,
  VariableSymbol,
} from "../model/symbols";
import { isPseudo, type PascalType, partsOf } from "../model/types";
import type { SyntaxTree } from "../parse/syntax";
import { Jumps } from "./jumps";

/** More errors than this help nobody, and each can cost a search for similar names. */
const MAX_ERRORS = 200;

/** The names of the routine that is being checked. */
export class RoutineScope {
  /** Parameters, local variables and `Result`. */
  readonly variables = new Map<string, VariableSymbol>();
  readonly labels = new Map<string, LabelSymbol>();
  /** Of the enclosing `with` statements, innermost last. */
  subjects: VariableSymbol[] = [];
  readonly jumps = new Jumps();
  readonly reportedNames = new Set<string>();

  constructor(readonly routine: RoutineSymbol) {}
}

/** The state of one check. Each kind of name has its own table, by upper-case name, as they may share names. */
export class Checker {
  readonly library = getLibrary();
  readonly findings: Finding[] = [];
  readonly program: Program = {
    declarations: [],
    globals: [...this.library.variables],
    bodies: [],
    main: { kind: "routine", origin: "script", name: "!MAIN", signature: { parameters: [], result: VOID } },
    references: [],
    firstUses: [],
    callFields: [],
  };
  readonly types = new Map<string, TypeSymbol>(this.library.types);
  readonly constants = new Map<string, ConstantSymbol>(this.library.constants);
  readonly globals = new Map(this.library.variables.map((variable) => [variable.name.toUpperCase(), variable]));
  /** The script's routines, and those of the library that it has used: until then it may take their names. */
  readonly routines = new Map<string, RoutineSymbol>();
  /** The routines that convert from a class or interface. */
  readonly conversions = new Map<PascalType, RoutineSymbol>();
  readonly mainScope = new RoutineScope(this.program.main);
  scope = this.mainScope;
  /** How far the text has been read. */
  offset = -1;
  private readonly used = new Set<PascalType | RoutineSymbol>();
  private errorCount = 0;

  constructor(readonly tree: SyntaxTree) {
    this.needRoutine(this.program.main);
    for (const type of [...LEADING_TYPES, ...this.library.variables.map((each) => each.type)]) this.needType(type);
  }

  isUsed(type: PascalType): boolean {
    return this.used.has(type);
  }

  needType<Type extends PascalType>(type: Type): Type {
    if (this.used.has(type) || isPseudo(type)) return type;
    this.used.add(type);
    for (const part of partsOf(type)) this.needType(part);
    this.program.firstUses.push({ offset: this.offset, item: type });
    return type;
  }

  needSignature({ result, parameters }: Signature): void {
    this.needType(result);
    for (const { type } of parameters) this.needType(type);
  }

  needRoutine(routine: RoutineSymbol): RoutineSymbol {
    if (!this.used.has(routine)) this.program.firstUses.push({ offset: this.offset, item: routine });
    this.used.add(routine);
    return routine;
  }

  /** Finding a routine of the library makes it part of the program. */
  findRoutine(key: string): RoutineSymbol | undefined {
    const known = this.routines.get(key);
    if (known) return known;
    const routine = this.library.routines.get(key)?.symbol();
    if (routine) this.routines.set(key, this.needRoutine(routine));
    return routine;
  }

  refer({ start, end }: Range, symbol: PascalSymbol): void {
    this.offset = Math.max(this.offset, start);
    this.program.references.push({ start, end, symbol });
  }

  /** Whether an error here is worth reporting. Near a syntax error it would only be an echo of that. */
  wantsError({ start }: Range): boolean {
    const { damaged } = this.tree;
    const nearest = damaged[lastStartingBy(damaged, start, (range) => range.start)];
    return this.errorCount < MAX_ERRORS && !(nearest && start <= nearest.end);
  }

  /** Returns the value that stands for what is wrong. */
  error(code: string, { start, end }: Range, message: string, replacement?: string): Value {
    const range = { start, end };
    if (this.wantsError(range)) {
      this.errorCount++;
      this.findings.push({ severity: "error", code, range, message, replacement });
    }
    return invalid(range);
  }

  warning(code: string, { start, end }: Range, message: string, replacement?: string): void {
    this.findings.push({ severity: "warning", code, range: { start, end }, message, replacement });
  }
}

export function invalid({ start, end }: Range): Value {
  return { kind: "invalid", start, end, type: UNKNOWN };
}
