/** The part of a variant that options are made of. */
export interface Optioned {
  options: Record<string, string>;
}

export interface Option {
  name: string;
  values: string[];
}

/** Options are not stored separately: they are derived from the variants. */
export function optionsOf(variants: Optioned[]): Option[] {
  return Object.keys(variants[0]?.options ?? {}).map((name) => ({
    name,
    values: [...new Set(variants.map(({ options }) => options[name] ?? ""))],
  }));
}

function withoutRepeats<Variant extends Optioned>(variants: Variant[]): Variant[] {
  const seen = new Set<string>();
  return variants.filter(({ options }) => {
    const key = JSON.stringify(Object.values(options)).toLowerCase();
    return !seen.has(key) && seen.add(key);
  });
}

/** Adds a variant for the value with every combination of the other options. A new option's first value goes to the variants that exist. */
export function addValue<Variant extends Optioned>(
  variants: Variant[],
  name: string,
  value: string,
  newBeside: (sibling: Variant) => Variant,
): Variant[] {
  const valued = (variant: Optioned): Optioned["options"] => ({ ...variant.options, [name]: value });
  if (!optionsOf(variants).some((option) => option.name === name)) {
    // Variants that had no options at all must each get a value of their own.
    const areAlike = optionsOf(variants).length === 0;
    return variants.map((variant, index) => ({
      ...variant,
      options: areAlike && index > 0 ? { [name]: `${value} ${index + 1}` } : valued(variant),
    }));
  }
  return withoutRepeats([
    ...variants,
    ...variants.map((variant) => ({ ...newBeside(variant), options: valued(variant) })),
  ]);
}

export function removeOption<Variant extends Optioned>(variants: Variant[], name: string): Variant[] {
  return withoutRepeats(
    variants.map((variant) => ({
      ...variant,
      options: Object.fromEntries(Object.entries(variant.options).filter(([other]) => other !== name)),
    })),
  );
}

/** Removing an option's last value removes the option. */
export function removeValue<Variant extends Optioned>(
  variants: Variant[],
  name: string,
  value: string,
): Variant[] {
  const left = variants.filter(({ options }) => options[name] !== value);
  return left.length > 0 ? left : removeOption(variants, name);
}

export function renameOption<Variant extends Optioned>(
  variants: Variant[],
  from: string,
  to: string,
): Variant[] {
  return variants.map((variant) => ({
    ...variant,
    options: Object.fromEntries(
      Object.entries(variant.options).map(([name, value]) => [name === from ? to : name, value]),
    ),
  }));
}

export function renameValue<Variant extends Optioned>(
  variants: Variant[],
  name: string,
  from: string,
  to: string,
): Variant[] {
  return variants.map((variant) =>
    variant.options[name] === from ? { ...variant, options: { ...variant.options, [name]: to } } : variant,
  );
}
