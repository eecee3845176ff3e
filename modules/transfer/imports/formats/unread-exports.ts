import { type RefusalCode, refuse } from "@/platform/errors/refusal";
import { headingKey, type Table } from "@/platform/tables/csv";

/** The program, the refusal that says what to do instead, and headings that the export has all of. */
type UnreadExport = [source: string, code: RefusalCode, ...headings: string[]];

const UNREAD_EXPORTS: UnreadExport[] = [
  ["Magento", "EXPORT_OF_ORDERS", "Grand Total (Purchased)"],
  ["Magento", "EXPORT_OF_ORDERS", "G.T. (Purchased)"],
  ["Magento", "EXPORT_OF_ORDERS", "Purchase Point", "Bill-to Name"],
  ["Magento", "EXPORT_OF_ORDERS", "increment_id", "grand_total"],
  ["WooCommerce", "EXPORT_OF_ORDERS", "Order Number", "Email (Billing)"],
  ["WooCommerce", "EXPORT_OF_ORDERS", "Order Status", "Order Total Amount"],
  ["WooCommerce", "EXPORT_OF_ORDERS", "order_total", "billing_email", "billing_first_name"],
  ["WooCommerce", "EXPORT_OF_ORDERS", "Order #", "Customer type", "Product(s)", "Items sold"],
  ["BigCommerce", "EXPORT_OF_ORDERS", "Order ID", "Order Total (inc tax)"],
  ["Wix", "EXPORT_OF_ORDERS", "Order number", "Contact email", "Date created"],
  ["Wix", "EXPORT_OF_ORDERS", "Order #", "Buyer's Email", "Item's Name"],
  ["Squarespace", "EXPORT_OF_ORDERS", "Order ID", "Financial Status", "Lineitem name"],
  ["PrestaShop", "EXPORT_OF_ORDERS", "Reference", "New client", "Total"],
  ["PrestaShop", "EXPORT_OF_ORDERS", "Référence", "Nouveau client", "Total"],
  ["Shopware", "EXPORT_OF_ORDERS", "order_number", "order_state_id"],
  ["Shopware", "EXPORT_OF_ORDERS", "order_number", "customer_email", "amount_total"],
  ["Etsy", "EXPORT_OF_ORDERS", "Sale Date", "Item Name", "Buyer", "Order ID"],
  ["Etsy", "EXPORT_OF_ORDERS", "Sale Date", "Order ID", "Buyer User ID"],
  ["Amazon", "EXPORT_OF_ORDERS", "amazon-order-id"],
  ["Amazon", "EXPORT_OF_ORDERS", "order-item-id", "purchase-date", "buyer-email"],
  ["eBay", "EXPORT_OF_ORDERS", "Sales Record Number", "Item Number"],
  ["Shopify", "EXPORT_OF_DISCOUNTS", "Value Type", "Times Used In Total"],
  ["Shopify", "EXPORT_OF_DISCOUNTS", "Value Type", "Applies Once Per Customer"],
  ["Shopware", "EXPORT_OF_DISCOUNTS", "promotion_id", "promotion_name"],
  ["Shopware", "EXPORT_OF_DISCOUNTS", "promotion_id", "consider_advanced_rules"],
  ["Magento", "EXPORT_OF_STOCK", "source_code", "sku", "status", "quantity"],
  ["Shopify", "EXPORT_OF_BALANCES", "Last Characters", "Initial Balance"],
  ["Magento", "EXPORT_OF_BALANCES", "_email", "_finance_website"],
  ["Shopify", "EXPORT_OF_PAYMENTS", "Order", "Kind", "Gateway", "Amount"],
  ["Shopify", "EXPORT_OF_PAYMENTS", "Transaction Date", "Payout Status", "Payout Date"],
  ["PrestaShop", "EXPORT_OF_CATEGORIES", "Root category (0/1)"],
  ["Shopware", "EXPORT_OF_CATEGORIES", "parent_id", "external_link", "visible"],
  ["Magento 1", "EXPORT_OF_LISTINGS", "sku", "_attribute_set", "_type", "_store"],
  ["Magento 1", "EXPORT_OF_LISTINGS", "sku", "websites", "attribute_set", "has_options"],
  ["Amazon", "EXPORT_OF_LISTINGS", "seller-sku", "listing-id"],
  ["Amazon", "EXPORT_OF_LISTINGS", "seller-sku", "asin1"],
  ["eBay", "EXPORT_OF_LISTINGS", "Custom label (SKU)", "Start price"],
  ["Etsy", "EXPORT_OF_LISTINGS", "TITLE", "CURRENCY_CODE", "MATERIALS", "IMAGE1"],
  ["Etsy", "EXPORT_OF_LISTINGS", "TITLE", "CURRENCY_CODE", "VARIATION 1 TYPE"],
  ["OpenCart", "EXPORT_OF_LISTINGS", "product_id", "model", "image_name"],
  ["OpenCart", "EXPORT_OF_LISTINGS", "product_id", "model", "stock_status_id"],
];

/** Shopify's inventory reads as a file of stock only if it has one figure, "On hand", for one location. */
function isShopifyInventory({ headings, rows }: Table, has: (heading: string) => boolean): boolean {
  if (!has("Handle") || !(has("COO") || has("Location")) || has("Variant Price") || has("Price"))
    return false;
  if (!has("On hand") && !has("On hand (current)")) return has("COO") || has("Available");
  const cellsUnder = (name: string): string[] => {
    const index = headings.findIndex((heading) => headingKey(heading) === headingKey(name));
    return rows.map(({ cells }) => cells[index] ?? "").filter(Boolean);
  };
  return new Set(cellsUnder("Location")).size > 1 || cellsUnder("On hand (new)").length > 0;
}

/** Refuses a known export that no format reads, since a plain table would take it for products or customers. */
export function refuseUnreadExport(table: Table): void {
  const keys = new Set(table.headings.map(headingKey));
  const has = (heading: string): boolean => keys.has(headingKey(heading));
  for (const [source, code, ...headings] of UNREAD_EXPORTS) {
    if (headings.every(has)) refuse(code, undefined, { source });
  }
  if (isShopifyInventory(table, has)) refuse("EXPORT_OF_STOCK", undefined, { source: "Shopify" });
}
