// The interface for an add-on's server side. docs/add-ons.md describes it.
export { admitCaller } from "@/modules/accounts/key-callers";
export { eraseCustomer } from "@/modules/accounts/personal-data";
export { createCategory, deleteCategory, getCategory, updateCategory } from "@/modules/catalog/categories";
export { createProduct, deleteProduct, getProduct, updateProduct } from "@/modules/catalog/products";
export { refreshPayment, verifyPayment } from "@/modules/checkout/check";
export { reportPayment } from "@/modules/checkout/settle";
export { providerPayment } from "@/modules/checkout/status";
export { createCustomer, getCustomer, updateCustomer } from "@/modules/customers/customers";
export { queueMail } from "@/modules/mail/outbox";
export type { Visit } from "@/modules/offers/visit";
export { createOrder } from "@/modules/orders/create";
export { deleteOrder } from "@/modules/orders/delete";
export { updateOrder } from "@/modules/orders/edit";
export { getOrder } from "@/modules/orders/read";
export { cancelOrder, confirmOrder } from "@/modules/orders/steps";
export { reportOutsideRefund } from "@/modules/payments/attention";
export type { PaymentContext, PaymentProvider, Report } from "@/modules/payments/provider";
export { loadProviderSettings } from "@/modules/payments/providers";
export { createPricelist, updatePricelist } from "@/modules/pricing/pricelist-save";
export { deletePricelist, getPricelist } from "@/modules/pricing/pricelists";
export {
  type Actor,
  admit,
  authorize,
  can,
  customerIdOf,
  type Permission,
  systemActor,
} from "@/platform/access";
export type { AddonRoute, Manifest, RouteCall, ShopEvent } from "@/platform/addons/manifest";
export { addonSettings, type SettingSpecs, type SettingValues } from "@/platform/addons/settings";
export { addonText, type AddonText, refuseWith } from "@/platform/addons/text";
export { addonDb as db } from "@/platform/addons/database";
export { keepOutOfCache } from "@/platform/cache/tags";
export { at, distinct } from "@/platform/collections";
export { countryCodes } from "@/platform/countries";
export { Prisma, transaction } from "@/platform/db/client";
export { lockName, lockRows } from "@/platform/db/locks";
export { decimal, parseDecimal, sum } from "@/platform/decimal";
export { formatMoney } from "@/platform/format";
export { escapeXml } from "@/platform/html";
export { bearerKey, parseJsonObject } from "@/platform/http/body";
export { describeProblem } from "@/platform/i18n";
export { parseId, storableText } from "@/platform/input/fields";
export { parseInput } from "@/platform/input/parse";
export { enqueue, type Job } from "@/platform/jobs/queue";
export { log, problemsOf } from "@/platform/log";
export { spendAttempt } from "@/platform/rate-limit";
export { isRefusal, orRefusal, refuse } from "@/platform/refusal";
export { decrypt, encrypt, sha256 } from "@/platform/secrets";
