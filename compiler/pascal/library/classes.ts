import type { ScriptClass, ScriptProperty } from "../../engine/script-api";
import { VOID } from "../model/base-types";
import {
  fourBytes,
  type Parameter,
  type PropertySymbol,
  type RoutineSymbol,
  type Signature,
  signatureFlags,
} from "../model/symbols";
import { type ClassMembers, type ClassType, createType, type PascalType } from "../model/types";
import { once } from "./lazy";

export type DeclarationReader = {
  type(name: string): PascalType;
  heading(declaration: string): { name: string; signature: Signature };
};

export function createClass(source: ScriptClass, parent: ClassType | undefined, read: DeclarationReader): ClassType {
  const members = once((): ClassMembers => {
    const byKey = <T extends { name: string }>(list: T[]): Map<string, T> =>
      new Map(list.map((member) => [member.name.toUpperCase(), member]));
    const properties = byKey(source.properties.map((property) => createProperty(type, property, read)));
    return {
      methods: byKey(source.methods.map((declaration) => createMethod(type, declaration, read))),
      properties,
      defaultProperty: properties.get(source.defaultProperty?.toUpperCase() ?? ""),
    };
  });
  const type: ClassType = createType(
    source.name,
    { kind: "class", parent, isAbstract: source.isAbstract, members },
    true,
  );
  return type;
}

const bindingOf = (owner: PascalType, member: string): string => `class:${`${owner.name}|${member}`.toUpperCase()}|`;

function createMethod(owner: PascalType, declaration: string, read: DeclarationReader): RoutineSymbol {
  const isConstructor = declaration.startsWith("constructor");
  const { name, signature: written } = read.heading(declaration.replace(/^constructor/, "procedure"));
  const signature = isConstructor ? { ...written, result: owner } : written;
  const binding = `${bindingOf(owner, name)}\0${signatureFlags(signature)}`;
  return { kind: "routine", origin: isConstructor ? "constructor" : "method", name, signature, owner, binding };
}

function createProperty(owner: PascalType, source: ScriptProperty, read: DeclarationReader): PropertySymbol {
  const { name, indexTypes, canRead, canWrite } = source;
  const parameter = (title: string, type: string): Parameter => ({
    kind: "variable",
    storage: "parameter",
    mode: "value",
    name: title,
    type: read.type(type),
  });
  const signature = { parameters: indexTypes.map((type) => parameter("Index", type)), result: read.type(source.type) };
  const accessor = (origin: "getter" | "setter", mark: string, own: Signature): RoutineSymbol => {
    const binding = bindingOf(owner, name + mark) + fourBytes(indexTypes.length + 1);
    return { kind: "routine", origin, name, signature: own, owner, binding };
  };
  const setting = { parameters: [...signature.parameters, parameter("Value", source.type)], result: VOID };
  return {
    kind: "property",
    name,
    signature,
    getter: canRead ? accessor("getter", "", signature) : undefined,
    setter: canWrite ? accessor("setter", "@", setting) : undefined,
  };
}
