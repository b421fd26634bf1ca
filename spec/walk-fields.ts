import type { Condition } from "./conditions/condition";
import { mapTests } from "./conditions/condition";
import { TESTS } from "./conditions/tests";
import type { Field, Fields, Row, Value, Values, Variant } from "./kinds/fields";

/** `path` starts with the field of the section or entry. Inside rows it goes on with a row's id and its field. */
export type FieldVisit = { field: Field<Value>; value: Value; path: string[] };

/**
 * Passes every value of an item through `change`, those inside rows and conditions first. What does not change keeps
 * its identity.
 */
export function mapFields<V extends Values>(
  fields: Fields,
  item: V,
  change: (visit: FieldVisit) => Value,
  outerPath: string[] = [],
): V {
  let result = item;
  for (const [name, field] of Object.entries(fields)) {
    const path = [...outerPath, name];
    const stored = item[name] ?? field.initial;
    const value = change({ field, value: mapInside(field, stored, change, path), path });
    if (value !== stored) result = { ...result, [name]: value };
  }
  return result;
}

function mapInside(
  { control }: Field<Value>,
  value: Value,
  change: (visit: FieldVisit) => Value,
  path: string[],
): Value {
  const mapVariant = <V extends Values>(variant: Variant | undefined, item: V, at: string[]): V =>
    variant ? mapFields(variant.fields, item, change, at) : item;
  if (control.type === "condition" && value !== null) {
    return mapTests(value as Condition, (test) => mapVariant(TESTS[test.type], test, path));
  }
  if (control.type !== "rows") return value;
  const before = value as Row[];
  const after = before.map((row) => mapVariant(control.variants[row.type], row, [...path, row.id]));
  return after.some((row, index) => row !== before[index]) ? after : before;
}

export function fieldsOf(fields: Fields, item: Values): FieldVisit[] {
  const visits: FieldVisit[] = [];
  mapFields(fields, item, (visit) => {
    visits.push(visit);
    return visit.value;
  });
  return visits;
}
