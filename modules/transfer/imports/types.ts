import type { ProductInput, VariantInput } from "@/modules/goods/catalog/product-input";
import type { Address } from "@/modules/buyers/customers/address";
import type { CustomerFields } from "@/modules/buyers/customers/customers";
import type { PastOrderFields } from "@/modules/selling/past-orders/types";
import type { Actor } from "@/platform/access/access";
import type { Problem } from "@/platform/errors/refusal";

/** A problem at a place in a file. */
export interface FileProblem extends Problem {
  row?: number;
  column?: string;
}

/** A currency that a price names, in its cell or, where there is no row, in its heading. */
export interface NamedCurrency {
  /** A code, or a sign such as "€". */
  sign: string;
  row?: number;
  column?: string;
}

/** One of a workbook's sheets, and what became of it. */
export interface FileSheet {
  name: string;
  use: "read" | "skipped" | "hidden";
}

export interface FileItem {
  row: number;
  /** With any of these, the record is left out whole. */
  errors: FileProblem[];
}

/** A price that holds only from a quantity, for a while, or for some buyers: a sale price or a tier. */
export interface FileSpecialPrice {
  row: number;
  /** The customer group that gets it. Undefined for everyone. */
  pricelist?: string;
  minQuantity?: string;
  maxQuantity?: string;
  startsAt?: string;
  endsAt?: string;
  /** Either this or `percent` is given. */
  fixedPrice?: string;
  percent?: string;
}

/** A tax as another shop names it. */
export interface FileTax {
  name?: string;
  percent?: string;
  /** Whether the file's prices include it. Undefined where the file does not say. */
  included?: boolean;
}

/** What a variant's row says in columns that may be meant for the whole product. */
export type RowFields = Partial<Record<"cost" | "min" | "step" | "max", string>>;

export interface FileVariant {
  row: number;
  rowFields?: RowFields;
  /** What it is shown to have cost before. Null for nothing, and undefined where the file does not say. */
  compareAtPrice?: string | null;
  /** Undefined where the file does not say. */
  specialPrices?: FileSpecialPrice[];
  /** Only what the file has a column for, so that everything else is left alone. */
  fields: Omit<VariantInput, "price"> & { price?: string | null };
  /** How much more it costs than its product, in a file that gives no prices. */
  priceImpact?: string;
  /** The file says that its stock is not tracked. A null stock is only a blank, and leaves a stored figure alone. */
  isUntracked?: boolean;
  /** The file says that it can be had, whether or not it says how many. */
  isInStock?: boolean;
  /** The stock of a new variant, where the file gives none. */
  startingStock?: string;
  imageUrl?: string;
  /** What its stock was when the file was exported. */
  exportedStock?: string | null;
}

/** One product as a file describes it, whatever the format. */
export interface FileProduct extends FileItem {
  externalIds: string[];
  handle?: string;
  /** Its addresses in the shop that it comes from. */
  oldPaths: string[];
  fields: ProductInput;
  /** Its description, in a file that has no names. */
  nameIfNew?: string;
  /** What a new product gets where the file is silent. */
  defaults?: ProductInput;
  /** Category names from the top down; empty for none. */
  category?: string[];
  tags?: string[];
  /** Values by each attribute's name. They become properties. */
  attributes?: Record<string, string[]>;
  /** The attributes that shoppers did not see. */
  hiddenAttributes?: string[];
  /** A null quantity limit is the file's word for "none", rather than a blank. */
  liftsLimits?: boolean;
  /** Empty for a product that is not taxed, and undefined where the file does not say. `[{}]` is "taxed as usual". */
  taxes?: FileTax[];
  /** Its variants come in another file, so its one line here is none of them. */
  hasVariantsElsewhere?: boolean;
  variants: FileVariant[];
  images: { url: string; alt: string }[];
}

/** What a rule applies to, as a file names it. */
export interface FileTarget {
  externalId?: string;
  sku?: string;
  name?: string;
  /** The values of its options. */
  options?: string[];
}

export interface FileRule {
  row: number;
  /** The stored rule that it stands for, where a scheduled import knows that. */
  storedId?: number;
  fields: Record<string, unknown>;
  category?: string[];
  product?: FileTarget;
  basePricelist?: string;
}

export interface FilePricelist extends FileItem {
  externalId?: string;
  fields: { name?: string; code?: string; currency?: string; selectable?: boolean; countries?: string[] };
  /** Oldest first. Undefined leaves the rules alone. */
  rules?: FileRule[];
  /** Those that its prices name, which must be the list's own. */
  currencies?: NamedCurrency[];
  /** Set if `rules` are only some of the list's, so that the others stay. A linked rule is changed only by its id. */
  merge?: { linkedRuleIds: Set<number> };
}

export interface FileCustomer extends FileItem {
  /** The customer that it stands for, where a scheduled import knows that. Otherwise the email decides. */
  storedId?: number;
  fields: Partial<CustomerFields>;
  /** What a new customer is called where the file gives no name. */
  nameIfNew?: string;
  /** Changes to their default address. */
  address: Partial<Address>;
  /** Whole addresses, the default one first. */
  addresses?: Partial<Address>[];
  pricelist?: string;
  /** The old shop's default group, which needs no pricelist but gets one of its name. */
  pricelistIfAny?: string;
}

export interface FileRedirect extends FileItem {
  fields: { from?: string; to?: string; status?: number };
}

export interface FileOrder extends FileItem {
  /** Undefined where the file has no such column, so that what is stored stays. */
  fields: Partial<PastOrderFields> & Pick<PastOrderFields, "number" | "placedAt">;
}

export type Contents = { errors?: FileProblem[] } & (
  | { kind: "products"; items: FileProduct[] }
  | { kind: "pricelists"; items: FilePricelist[] }
  | { kind: "customers"; items: FileCustomer[] }
  | { kind: "redirects"; items: FileRedirect[] }
  | { kind: "orders"; items: FileOrder[] }
);

export interface ImportFile {
  /** Undefined for a CSV file. */
  sheets?: FileSheet[];
  format: string;
  contents: Contents;
  warnings: FileProblem[];
  /** Each of the file's columns, with the field that it was read as. */
  columns: FileColumn[];
}

export interface FileColumn {
  heading: string;
  field: string | null;
  example: string;
}

/** What importing one of a file's records came to. */
export interface Applied {
  model:
    | "product"
    | "category"
    | "property"
    | "tax"
    | "specialPriceList"
    | "pricelist"
    | "customer"
    | "redirect"
    | "pastOrder"
    | "orderCustomer";
  id: number;
  row: number;
  name: string;
  /** Null for a new record. */
  before: object | null;
  after: object;
  /** How many of the file's records it stands for. */
  lines: number;
  isHidden?: boolean;
  /** For a pricelist: the id of each row's rule. */
  ruleIds?: Map<number, number>;
  imagesQueued?: number;
}

export interface BatchResult {
  applied: Applied[];
  errors: FileProblem[];
  warnings: FileProblem[];
}

/** One transaction's share of an import. */
export interface ImportBatch {
  size: number;
  apply(): Promise<BatchResult>;
}

export interface ImportContext {
  actor: Actor;
  /** Null in a dry run. */
  runId: number | null;
  images: boolean;
}
