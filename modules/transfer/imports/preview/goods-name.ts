/** "Glove (Large) · GLV-L". Real catalogues repeat names, so the SKU goes with it. */
export function goodsName(product: string, optionValues: string[], sku: string | null): string {
  const options = optionValues.join(" / ");
  return `${product}${options && ` (${options})`}${sku ? ` · ${sku}` : ""}`;
}
