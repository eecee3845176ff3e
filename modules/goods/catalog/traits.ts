/** A separator that no name or value can contain, because control characters are stripped from both. */
const JOINT = "\u001f";

/** A name and one of its values, as the index keeps them. */
export function traitOf(name: string, value: string): string {
  return name + JOINT + value;
}

export function splitTrait(trait: string): [name: string, value: string] {
  const [name = "", value = ""] = trait.split(JOINT);
  return [name, value];
}

export function valuesIn(traits: string[], name: string): string[] {
  return traits.flatMap((trait) => (trait.startsWith(name + JOINT) ? [splitTrait(trait)[1]] : []));
}

/** The stored value of a ticked checkbox. It is translated when shown. */
export const TICKED = "✓";
