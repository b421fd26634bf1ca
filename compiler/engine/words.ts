type Bare<S extends string> = S extends `${infer Word}\n` ? Word : S;
type Words<S extends string, Found = never> = S extends `${infer Head} ${infer Tail}`
  ? Words<Tail, Found | Bare<Head>>
  : Exclude<Found | Bare<S>, "">;

/** A list of names written as running text, each with its literal type. It keeps long tables short. */
export function words<S extends string>(text: S): Words<S>[] {
  return text.trim().split(/\s+/) as Words<S>[];
}
