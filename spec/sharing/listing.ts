import type { Context } from "../kinds/kind";
import type { Product } from "../kinds/product";
import { type SilentSwitch, silentSwitches } from "./silent-switches";

/** All that the public may learn of a build's design. */
export type Listing = Pick<Product, "name" | "publisher" | "icon" | "architecture"> & {
  switches: SilentSwitch[];
  /** Not shown: the names of the design's configurations, which order and retire releases. */
  configurations: string[];
};

/** The spec must be configured. */
export function listingFor(context: Context): Listing {
  const { name, publisher, icon, architecture } = context.spec.product;
  const configurations = context.spec.configurations.map((each) => each.name);
  return { name, publisher, icon, architecture, switches: silentSwitches(context), configurations };
}
