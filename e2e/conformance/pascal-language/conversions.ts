const WHOLE = ["Byte", "ShortInt", "Word", "SmallInt", "Cardinal", "Integer", "Int64"];
const REAL = ["Single", "Double", "Extended", "Currency"];
const CHARS = ["AnsiChar", "Char", "WideChar"];
const STRINGS = ["AnsiString", "String", "WideString", "UnicodeString"];
const BOOLEANS = ["Boolean", "ByteBool", "WordBool", "LongBool"];
const NUMBERS = [...WHOLE, ...REAL];
const TEXTS = [...CHARS, ...STRINGS];
const ENUMS = [...BOOLEANS, "TSetupStep"];
const ALL = [...NUMBERS, ...TEXTS, ...ENUMS, "PAnsiChar", "Variant", "TObject"];

type Pairs = [left: string[], right: string[]][];

function program(statements: string[]): string {
  const variables = ALL.map((type) => `  v${type}: ${type};`);
  return ["var", ...variables, "procedure Run;", "begin", ...statements, "end;", ""].join("\n");
}

function each(pairs: Pairs, write: (left: string, right: string) => string[]): string[] {
  return pairs.flatMap(([lefts, rights]) => lefts.flatMap((left) => rights.flatMap((right) => write(left, right))));
}

const operations = (operators: string[], pairs: Pairs): string[] =>
  each(pairs, (left, right) => operators.map((operator) => `vVariant := v${left} ${operator} v${right};`));

const ASSIGNABLE: Pairs = [
  [WHOLE, WHOLE],
  [REAL, NUMBERS],
  [CHARS, CHARS],
  [
    [...STRINGS, "PAnsiChar"],
    [...TEXTS, "PAnsiChar"],
  ],
  [ENUMS, ENUMS],
  [ALL, ["Variant", "String"]],
  [["Variant"], ALL],
  [["Integer", "Cardinal"], ["TObject"]],
  [["TObject"], ["Integer", "Cardinal"]],
];

/** Every pair of simple types that can be assigned, cast or combined, and every pair of integer constants. */
export function conversionPrograms(): Record<string, string> {
  const joinable = [...TEXTS, "PAnsiChar", "Variant"];
  const numbers = [...NUMBERS, "Variant"];
  const wholes = [...WHOLE, "Variant"];
  const onConstants = ["+", "-", "*", "div", "mod", "shl", "shr", "and", "or", "xor", "<", ">=", "="];
  return {
    conversions: program([
      ...each(ASSIGNABLE, (to, from) => [`v${to} := v${from};`, `v${to} := ${to}(v${from});`]),
      ...each([[WHOLE, ENUMS]], (whole, type) => [`v${whole} := ${whole}(v${type}); v${type} := ${type}(v${whole});`]),
    ]),
    operators: program([
      ...operations(["+", "-", "*", "/", "div", "<", "="], [[numbers, numbers]]),
      ...operations(["mod", "shl", "shr", "and", "or", "xor"], [[wholes, wholes]]),
      ...operations(["+"], [[joinable, joinable]]),
      ...operations(["<=", ">", ">=", "<>"], [[TEXTS, TEXTS]]),
      ...BOOLEANS.flatMap((type) => operations(["and", "or", "xor", "="], [[[type], [type, "Variant"]]])),
      ...ALL.map((type) => `v${type} := not v${type}; v${type} := -v${type};`),
    ]),
    "integer-constants": program(
      each([[WHOLE, WHOLE]], (left, right) =>
        ["-37", "5"].flatMap((b) => onConstants.map((sign) => `vVariant := ${left}(-1234567) ${sign} ${right}(${b});`)),
      ),
    ),
  };
}
