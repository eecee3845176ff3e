import type { FileProduct, FileVariant } from "./types";

function withoutNulls<Limits>(limits: Limits): Limits | undefined {
  if (!limits) return undefined;
  return Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== null)) as Limits;
}

/** Our export writes every limit that is set, so a blank in it means that there is none. */
export function isOurExport({ variants }: FileProduct): boolean {
  return variants.some(({ exportedStock }) => exportedStock !== undefined);
}

function keepingVariant(variant: FileVariant, blankMeansNone: boolean): FileVariant {
  const { fields, isUntracked } = variant;
  const stock = isUntracked ? null : (fields.stock ?? undefined);
  if (blankMeansNone) return { ...variant, fields: { ...fields, stock } };
  return {
    ...variant,
    fields: {
      ...fields,
      stock,
      cost: fields.cost ?? undefined,
      weightGrams: fields.weightGrams ?? undefined,
      quantityRule: withoutNulls(fields.quantityRule),
    },
  };
}

/**
 * Takes out the blank cells that would widen what buyers of an existing product may do: stock that is no longer
 * counted, a limit that is gone, or a category, cost or weight that its limits, prices or delivery depend on.
 */
export function keepingWhatIsBlank(product: FileProduct, blankMeansNone: boolean): FileProduct {
  const variants = product.variants.map((variant) => keepingVariant(variant, blankMeansNone));
  if (blankMeansNone) return { ...product, variants };
  const { quantityRule } = product.fields;
  return {
    ...product,
    variants,
    fields: {
      ...product.fields,
      quantityRule: product.liftsLimits ? quantityRule : withoutNulls(quantityRule),
    },
    category: product.category?.length === 0 ? undefined : product.category,
  };
}
