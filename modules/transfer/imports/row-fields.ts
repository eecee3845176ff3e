import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { matchVariants } from "@/modules/goods/catalog/product-merge";
import { distinct } from "@/platform/values/collections";
import type { FileProduct, FileVariant, RowFields } from "./types";

type Shared = keyof RowFields;

interface Holder {
  cost?: unknown;
  quantityRule?: unknown;
}

const SHARED: Shared[] = ["cost", "min", "step", "max"];

function withValue<Fields extends Holder>(fields: Fields, name: Shared, value: string | undefined): Fields {
  if (name === "cost") return { ...fields, cost: value };
  return { ...fields, quantityRule: { ...(fields.quantityRule as RowFields), [name]: value } };
}

function valueIn(holder: Holder | undefined, name: Shared): unknown {
  return name === "cost" ? holder?.cost : (holder?.quantityRule as RowFields | undefined)?.[name];
}

/**
 * A cost or a limit is the product's only if every one of its variants has that same figure in the file.
 * Otherwise each row's figure is its own variant's, so that no size is sold by another size's rule.
 */
export function withRowFieldsPlaced(product: FileProduct, stored: ProductDraft | null): FileProduct {
  if (!product.variants.some(({ rowFields }) => rowFields)) return product;
  const matches = stored
    ? matchVariants(
        stored.variants,
        product.variants.map(({ fields }) => fields),
      )
    : [];
  const namesVariants = matches.some(Boolean) || product.variants.some(({ fields }) => fields.options);
  const isPartial = namesVariants && stored?.variants.some((variant) => !matches.includes(variant));
  let { fields, variants } = product;
  for (const name of SHARED) {
    const values = variants.map(({ rowFields }) => rowFields?.[name]);
    const given = distinct(values);
    if (given.length === 0) continue;
    // A blank below the first row repeats it, as the name does. A blank first row says nothing.
    const isShared = given.length === 1 && values[0] !== undefined && !isPartial;
    if (!isShared && (stored ?? values.includes(undefined))) fields = withValue(fields, name, undefined);
    variants = variants.map((variant, index): FileVariant => {
      const needsOwn = !isShared || valueIn(matches[index], name) != null;
      const value = values[index];
      return needsOwn && value ? { ...variant, fields: withValue(variant.fields, name, value) } : variant;
    });
  }
  return { ...product, fields, variants };
}

/** In a file with no names, the description names a new product, and is not repeated under that name. */
export function withNamePlaced(product: FileProduct, stored: ProductDraft | null): FileProduct {
  const name = product.nameIfNew;
  if (!name || (stored && stored.name !== name)) return product;
  return { ...product, fields: { ...product.fields, name, description: undefined } };
}
