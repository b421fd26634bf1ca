/** `value` is the ordinal: a signed 32-bit number, 0 or 1 for a Boolean, the code of a Char. */
export type ScriptConstant = { name: string; type: string; value: number };

export type ClassTable = Readonly<
  Record<string, { parent?: string; isAbstract?: boolean; defaultProperty?: string; members: readonly string[] }>
>;

export type ScriptProperty = {
  name: string;
  type: string;
  indexTypes: readonly string[];
  canRead: boolean;
  canWrite: boolean;
};

export type ScriptClass = {
  name: string;
  parent?: string;
  /** Calling a constructor that it declares draws a warning. */
  isAbstract: boolean;
  /** The property meant by `Value[Index]`, in descendants too. */
  defaultProperty?: string;
  /** Declarations that start with `constructor`, `function` or `procedure`. */
  methods: readonly string[];
  properties: readonly ScriptProperty[];
};

export function constantsOf(type: string, values: Record<string, number>): ScriptConstant[] {
  return Object.entries(values).map(([name, value]) => ({ name, type, value: value | 0 }));
}

const PROPERTY = /^property (\w+)(?:\[(.+)\])?: (\w+)( read)?( write)?$/;

export function classesOf(table: ClassTable): ScriptClass[] {
  return Object.entries(table).map(([name, { members, isAbstract = false, ...rest }]) => {
    const methods: string[] = [];
    const properties: ScriptProperty[] = [];
    for (const member of members) {
      const [, property, indexes, type, read, write] = PROPERTY.exec(member) ?? [];
      if (property && type) {
        const indexTypes = indexes?.split(", ") ?? [];
        properties.push({ name: property, type, indexTypes, canRead: Boolean(read), canWrite: Boolean(write) });
      } else methods.push(oneLine(member));
    }
    return { name, isAbstract, ...rest, methods, properties };
  });
}

/** The tables wrap long declarations. */
export const oneLine = (declaration: string): string => declaration.replace(/\n\s*/g, " ");

/** The name in a declaration such as `function Name(...)`. */
export const declaredName = (declaration: string): string => declaration.split(/\W+/, 2)[1] ?? "";
