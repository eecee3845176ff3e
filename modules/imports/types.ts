import type { ProductInput, VariantInput } from "@/modules/catalog/product-input";
import type { Problem } from "@/platform/refusal";

/** A problem at a place in a file. */
export interface FileProblem extends Problem {
  row?: number;
  column?: string;
}

export interface FileVariant {
  row: number;
  /** Only what the file has a column for, so that everything else is left alone. */
  fields: Omit<VariantInput, "price" | "quantityRule"> & { price?: string };
  imageUrl?: string;
}

/** One product as a file describes it, whatever the format. */
export interface FileProduct {
  row: number;
  handle: string;
  fields: Pick<ProductInput, "name" | "description" | "brand" | "published">;
  /** Category names from the top down; empty for none. */
  category?: string[];
  variants: FileVariant[];
  images: { url: string; alt: string }[];
  /** With any of these, the product is left out whole. */
  errors: FileProblem[];
}

export interface ProductFile {
  format: string;
  products: FileProduct[];
  /** Rows that belong to no product. */
  errors: FileProblem[];
  warnings: FileProblem[];
  /** The file's own heading for one of our fields. */
  headingOf(field: string): string | undefined;
}
