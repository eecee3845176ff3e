import type { FileFormat } from "../file-format";
import { customerTable } from "./customers";
import { odoo } from "./odoo";
import { odooPricelist, pricelistTable } from "./pricelists";
import { productTable } from "./products";
import { redirectTable } from "./redirects";
import { shopify } from "./shopify";
import { shopifyOrders } from "./shopify-orders";
import { SHOP_FORMATS } from "./shops/shop-formats";
import { woocommerce } from "./woocommerce";

/** If two formats know equally many of a file's columns, the earlier wins, unless the file has the other's `hallmark`. */
export const FORMATS: FileFormat[] = [
  shopify,
  shopifyOrders,
  pricelistTable,
  productTable,
  woocommerce,
  odoo,
  odooPricelist,
  customerTable,
  redirectTable,
  ...SHOP_FORMATS,
];
