import { orderKind } from "@/modules/selling/orders/kind";
import { paymentKind } from "@/modules/selling/payments/kind";
import { invoiceKind } from "@/modules/selling/invoices/kind";
import { quoteKind } from "@/modules/selling/quotes/kind";
import { pastOrderKind } from "@/modules/selling/past-orders/kind";
import { productKind, categoryKind } from "@/modules/goods/catalog/kind";
import { variantKind } from "@/modules/storefront/offers/kind";
import { customerKind } from "@/modules/buyers/customers/kind";
import { companyKind } from "@/modules/buyers/companies/kind";
import { pricelistKind } from "@/modules/goods/pricing/kind";
import { reviewKind } from "@/modules/storefront/reviews/kind";
import { pageKind } from "@/modules/website/editing/kind";
import { submissionKind } from "@/modules/website/forms/kind";
import { cartKind } from "@/modules/selling/cart/kind";
import { userKind } from "@/modules/office/accounts/kind";
import { siteKind } from "@/modules/base/sites/kind";

/** The core's kinds of record, in the order in which the palette and menus show them. */
export const CORE_KINDS = [
  orderKind,
  paymentKind,
  invoiceKind,
  quoteKind,
  productKind,
  variantKind,
  customerKind,
  companyKind,
  pastOrderKind,
  categoryKind,
  pricelistKind,
  reviewKind,
  pageKind,
  submissionKind,
  cartKind,
  userKind,
  siteKind,
] as const;

export type CoreKindName = (typeof CORE_KINDS)[number]["name"];
