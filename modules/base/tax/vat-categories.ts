/**
 * The VAT categories of EN 16931, from code list UNCL 5305: standard or reduced rate, zero rate, exempt,
 * reverse charge, supply within the EU, export, outside the scope of VAT, the Canary Islands' tax, and Ceuta and Melilla's.
 */
export const VAT_CATEGORIES = ["S", "Z", "E", "AE", "K", "G", "O", "L", "M"] as const;

export type VatCategory = (typeof VAT_CATEGORIES)[number];

/** The categories of goods that carry no VAT. */
export const UNTAXED_CATEGORIES = ["Z", "E", "AE", "K", "G", "O"] as const;

export type UntaxedCategory = (typeof UNTAXED_CATEGORIES)[number];
