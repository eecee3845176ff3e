import type { RowReader } from "../../row-reader";
import { weightHeadings } from "./weight";

const OWN = {
  sku: ["sku"],
  storeView: ["store_view_code"],
  attributeSet: ["attribute_set_code"],
  type: ["product_type"],
  categoryId: ["categories"],
  websites: ["product_websites"],
  name: ["name"],
  description: ["description"],
  summary: ["short_description"],
  published: ["product_online"],
  taxClass: ["tax_class_name"],
  visibility: ["visibility"],
  price: ["price"],
  cost: ["cost"],
  salePrice: ["special_price"],
  saleStart: ["special_price_from_date", "special_from_date"],
  saleEnd: ["special_price_to_date", "special_to_date"],
  compareAtPrice: ["msrp_price"],
  urlKey: ["url_key"],
  seoTitle: ["meta_title"],
  seoDescription: ["meta_description"],
  image: ["base_image"],
  images: ["additional_images"],
  hiddenImages: ["hide_from_product_page"],
  attributes: ["additional_attributes"],
  origin: ["country_of_manufacture"],
  stock: ["qty"],
  inStock: ["is_in_stock"],
  manageStock: ["manage_stock"],
  configManageStock: ["use_config_manage_stock"],
  backorder: ["allow_backorders", "backorders"],
  configBackorder: ["use_config_backorders"],
  min: ["min_cart_qty", "min_sale_qty"],
  configMin: ["use_config_min_sale_qty"],
  max: ["max_cart_qty", "max_sale_qty"],
  configMax: ["use_config_max_sale_qty"],
  hasStep: ["enable_qty_increments"],
  configHasStep: ["use_config_enable_qty_inc"],
  step: ["qty_increments"],
  configStep: ["use_config_qty_increments"],
  variations: ["configurable_variations"],
  variationLabels: ["configurable_variation_labels"],
  customOptions: ["custom_options"],
  ...weightHeadings("weight"),
};

export type MagentoField = keyof typeof OWN;
export type MagentoRow = RowReader<MagentoField>;

export const MAGENTO_HEADINGS: Record<MagentoField, string[]> = OWN;
