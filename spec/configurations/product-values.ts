import type { Product } from "../kinds/product";
import type { Spec } from "../schema";
import { toFileVersion } from "../text/version";
import { configurationOf } from "./choose";

type TextField = "name" | "version" | "publisher" | "website" | "appId";

const DERIVED = new Map<string, [TextField, ((text: string) => string)?]>([
  ["product:name", ["name"]],
  ["product:version", ["version"]],
  ["product:fileVersion", ["version", (version) => toFileVersion(version).text]],
  ["product:publisher", ["publisher"]],
  ["product:website", ["website"]],
  ["product:appId", ["appId"]],
  ["product:bareAppId", ["appId", (id) => id.replace(/^\{(.*)\}$/, "$1")]],
]);

/** What a constant such as `product:name` stands for. `fill` gets the product's field as it is stored. */
export function fromProduct(
  constant: string,
  product: Product,
  configurationName: string,
  fill = (text: string): string => text,
): string | undefined {
  if (constant === "product:architecture") return product.architecture;
  if (constant === "product:configuration") return configurationName;
  const [field, derive] = DERIVED.get(constant) ?? [];
  if (!field) return undefined;
  const text = fill(product[field]);
  return derive ? derive(text) : text;
}

export function productValue(constant: string, spec: Spec): string | undefined {
  return fromProduct(constant, spec.product, configurationOf(spec)?.name ?? "");
}
