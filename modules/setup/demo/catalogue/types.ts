/** `step` defaults to `min` and `min` to 1; unset fields are inherited from the category. */
export interface DemoRule {
  min?: string;
  step?: string;
  max?: string;
  countBy?: "variant" | "product";
}

export interface DemoCategory {
  key: string;
  name: string;
  description: string;
  parent?: string;
  quantityRule?: DemoRule;
  picture: () => string;
}

export interface DemoVariant {
  sku: string;
  options?: Record<string, string>;
  price?: string;
  /** Untracked when unset. */
  stock?: string;
  quantityRule?: DemoRule;
  picture?: () => string;
}

export interface DemoProduct {
  key: string;
  name: string;
  category: string;
  /** HTML. */
  description: string;
  unit: "stem" | "bunch" | "metre" | "piece";
  /** Per unit, in US dollars. */
  listPrice: string;
  cost: string;
  quantityRule?: DemoRule;
  featured?: boolean;
  /** An SVG document, which also shows the first variant. */
  picture: () => string;
  variants: DemoVariant[];
}
