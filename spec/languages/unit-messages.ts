import type { Context } from "../kinds/kind";
import { unitsNamedIn } from "../pascal/units";
import { type OwnMessageStatement, ownMessage } from "./own-message";

/** Declares the messages of the units that some Pascal needs. */
export function unitMessages(code: string, context: Context): OwnMessageStatement[] {
  const messages = unitsNamedIn(code).flatMap((unit) => Object.entries(unit.messages));
  return messages.map(([name, english]) => ownMessage(name, english).declaration(context));
}
