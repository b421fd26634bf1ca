import { type Finding, warning } from "../kinds/kind";

/** A text that replaces another should show the same values, and can show no number that Setup has no value for. */
export function* checkPlaceholders(
  subject: string,
  expected: readonly string[],
  found: readonly string[],
): Generator<Finding<{ text: string }>> {
  const lost = expected.filter((placeholder) => !found.includes(placeholder));
  if (lost.length > 0) {
    const message = `${subject} leaves out ${lost.join(" and ")}, so people will not see what Setup puts there.`;
    yield warning("text", "lost-placeholder", message);
  }
  const idle = found.filter((placeholder) => placeholder.startsWith("%") && !expected.includes(placeholder));
  if (idle.length > 0) {
    const message = `${subject} has ${idle.join(" and ")}, but Setup has nothing to put there and shows it as it is.`;
    yield warning("text", "unknown-placeholder", message);
  }
}
