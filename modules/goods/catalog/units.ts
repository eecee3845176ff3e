/** The units that a product's quantity is counted in. Each has its names in `messages/`. */
export const UNITS = ["piece", "stem", "bunch", "pack", "box", "roll", "metre", "kilogram", "litre"] as const;

export type Unit = (typeof UNITS)[number];
