// What counts as surprising in an import. docs/import-preview.md states the same figures.

/** A price that rises or falls by this many percent, or more, has changed by much. */
export const LARGE_CHANGE_PERCENT = 30;

/** The same, where a pricelist had no rule for the goods before. A trade discount of a third is no surprise. */
export const LARGE_FIRST_DISCOUNT_PERCENT = 50;

/** So many products published by one file, or hidden by it, are many. */
export const MANY_PRODUCTS = 10;

export const MANY_RULES_REMOVED = 5;

/** How many of the worst cases each surprise names. */
export const MAX_EXAMPLES = 5;

/** Rules for a category or for all products are tried on this many prices in all. Beyond it, on an even sample. */
export const MAX_WIDE_PRICES = 100_000;
