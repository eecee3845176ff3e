export interface PickableVariant {
  id: number;
  values: string[];
  isAvailable: boolean;
}

export interface OptionChoice {
  value: string;
  /** Where choosing it leads. */
  variantId: number;
  isSelected: boolean;
  /** "elsewhere" exists only with other options than those now chosen. */
  state: "available" | "soldOut" | "elsewhere";
}

export interface OptionGroup {
  /** Null for variants that differ in no named option. */
  name: string | null;
  choices: OptionChoice[];
}

/** Each option's values, each leading to the variant that keeps most of the current choice. */
export function optionGroups(
  names: (string | null)[],
  variants: PickableVariant[],
  current: PickableVariant,
): OptionGroup[] {
  return names.map((name, position) => {
    const changes = ({ values }: PickableVariant): number =>
      values.filter((value, other) => other !== position && value !== current.values[other]).length;
    const cost = (variant: PickableVariant): number => changes(variant) * 2 + (variant.isAvailable ? 0 : 1);
    const closest = new Map<string, PickableVariant>();
    for (const variant of variants) {
      const value = variant.values[position] ?? "";
      const best = closest.get(value);
      if (!best || cost(variant) < cost(best)) closest.set(value, variant);
    }
    const choices = [...closest].map(([value, variant]): OptionChoice => ({
      value,
      variantId: variant.id,
      isSelected: variant.id === current.id,
      state: changes(variant) > 0 ? "elsewhere" : variant.isAvailable ? "available" : "soldOut",
    }));
    return { name, choices };
  });
}
