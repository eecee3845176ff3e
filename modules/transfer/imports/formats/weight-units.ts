/** How many grams each unit of weight is. */
export const GRAMS = { kg: "1000", g: "1", lbs: "453.59237", oz: "28.349523" };

export type WeightUnit = keyof typeof GRAMS;

export const WEIGHT_UNITS = Object.keys(GRAMS) as WeightUnit[];
