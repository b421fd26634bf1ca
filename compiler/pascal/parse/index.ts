import type { Finding } from "../findings";
import { tokenize } from "../lex/tokenize";
import type { TokenKind } from "../lex/tokens";
import { Cursor } from "./cursor";
import { parseExpression } from "./expressions";
import { endItem, parseLabels, parseRoutine, parseSection, parseVariables } from "./routines";
import { parseBlock } from "./statements";
import type { Declaration, SyntaxTree } from "./syntax";
import { parseType } from "./types";

const DECLARATION_STARTS: ReadonlySet<TokenKind> = new Set(["procedure", "function", "var", "const", "type", "label"]);

/** Always gives a tree. After an error it goes on with the next statement or declaration. */
export function parsePascal(text: string): { tree: SyntaxTree; findings: Finding[] } {
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(tokens);
  const sections: Declaration[][] = [];
  parsePreamble(cursor);
  while (!cursor.at("eof")) {
    const { start, index } = cursor;
    const isLast = cursor.at("begin") || cursor.at("end");
    sections.push(parseDeclarations(cursor));
    // Whatever follows "end." is ignored.
    if (isLast && cursor.at(".")) break;
    if (isLast) cursor.failExpecting('"."', 'This "end" is outside any routine. Is there one too many above it?');
    if (!cursor.halted) continue;
    if (cursor.index === index) cursor.take();
    cursor.resume(cursor.index === index + 1 ? start : cursor.start, DECLARATION_STARTS, true);
  }
  const { damaged, skippedNames, findings } = cursor;
  return { tree: { declarations: sections.flat(), comments, damaged, skippedNames }, findings };
}

function parsePreamble(cursor: Cursor): void {
  const { start } = cursor;
  if (cursor.accept("program")) {
    cursor.name();
    endItem(cursor, start);
  }
  if (!cursor.at("uses")) return;
  cursor.fail("delphi-only", 'Pascal Script has no units. Remove "uses", and bring in other files with #include.');
  endItem(cursor, start);
}

function parseDeclarations(cursor: Cursor): Declaration[] {
  switch (cursor.kind) {
    case "procedure":
    case "function":
    case "<": {
      const routine = parseRoutine(cursor);
      return routine ? [routine] : [];
    }
    case "var":
      return parseVariables(cursor);
    case "label":
      return [parseLabels(cursor)];
    case "const":
      return parseSection(cursor, () => parseConstant(cursor));
    case "type":
      if (!["procedure", "function", "<"].includes(cursor.peek(1).kind)) {
        return parseSection(cursor, () => parseTypeDeclaration(cursor));
      }
      cursor.take();
      return [];
    case "begin": {
      const block = parseBlock(cursor);
      return [{ kind: "main", start: block.start, end: block.end, block }];
    }
    case "end":
      cursor.take();
      return [];
    default:
      cursor.failExpecting("a declaration", 'Statements belong in a routine, between its "begin" and "end".');
      return [];
  }
}

function parseConstant(cursor: Cursor): Declaration {
  const name = cursor.name();
  cursor.expect("=", cursor.at(":") ? "A constant takes no type in Pascal Script." : undefined);
  return { kind: "constant", start: name.start, name, value: parseExpression(cursor), end: cursor.endFrom(name.start) };
}

function parseTypeDeclaration(cursor: Cursor): Declaration {
  const name = cursor.name();
  cursor.expect("=");
  return { kind: "type", start: name.start, name, type: parseType(cursor), end: cursor.endFrom(name.start) };
}
