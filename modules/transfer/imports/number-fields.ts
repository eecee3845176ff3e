/** Formats name their fields in the trade's words, so a field's name says what its numbers are. */
export function isMoneyField(field: string): boolean {
  return /price|cost|surcharge|margin/i.test(field) && !/quantity|qty|percent/i.test(field);
}

export function isQuantityField(field: string): boolean {
  return /stock|quantity|qty|^(variant)?(min|max|step)$/i.test(field);
}
