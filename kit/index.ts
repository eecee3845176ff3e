// The interface for an add-on's server side. docs/add-ons.md describes it.
export { admitCaller } from "@/modules/accounts/key-callers";
export { eraseCustomer } from "@/modules/accounts/personal-data";
export { createCategory, deleteCategory, getCategory, updateCategory } from "@/modules/catalog/categories";
export { productPath } from "@/modules/catalog/paths";
export { createProduct, deleteProduct, getProduct, updateProduct } from "@/modules/catalog/products";
export { refreshPayment, verifyPayment } from "@/modules/checkout/check";
export { reportPayment } from "@/modules/checkout/settle";
export { providerPayment } from "@/modules/checkout/status";
export {
  closeAddonThread,
  describeAddonThread,
  markThreadRead,
  openAddonThread,
  readAddonMessages,
  tellAbout,
  type ThreadMessage,
} from "@/modules/conversations/addon-threads";
export { mentionedIn, type ThreadRules } from "@/modules/conversations/people";
export {
  checkPost,
  formFiles,
  MAX_ATTACHED_BYTES,
  messageText,
  type NewMessage,
  storeMessage,
} from "@/modules/conversations/post";
export { createCustomer, getCustomer, updateCustomer } from "@/modules/customers/customers";
export type { AddonMail, AddonMailRules } from "@/modules/gateway/addon-mail";
export { aliasName, isAliasTaken } from "@/modules/gateway/aliases";
export { createEnquiry } from "@/modules/gateway/routing";
export { queueMail } from "@/modules/mail/outbox";
export type { Visit } from "@/modules/offers/visit";
export { createOrder } from "@/modules/orders/create";
export { refundedShares } from "@/modules/orders/refund";
export { deleteOrder } from "@/modules/orders/delete";
export { updateOrder } from "@/modules/orders/edit";
export { getOrder } from "@/modules/orders/read";
export { cancelOrder } from "@/modules/orders/cancel";
export { confirmOrder } from "@/modules/orders/confirm";
export { reportOutsideRefund } from "@/modules/orders/attention";
export type { PaymentContext, PaymentProvider, Report } from "@/modules/payments/provider";
export { loadProviderSettings } from "@/modules/payments/providers";
export { createPricelist, updatePricelist } from "@/modules/pricing/pricelist-save";
export { deletePricelist, getPricelist } from "@/modules/pricing/pricelists";
export { findSite, originOf } from "@/modules/sites/shop";
export {
  type Actor,
  admit,
  authorize,
  can,
  customerIdOf,
  ownCustomerId,
  ownUserId,
  type Permission,
  type Role,
  systemActor,
} from "@/platform/access";
export { addonDb as db, forgetKept, keptForPages } from "@/platform/addons/database";
export type {
  AddonAction,
  AddonRoute,
  Manifest,
  Person,
  RouteCall,
  ShopEvent,
} from "@/platform/addons/manifest";
export { addonSettings, type SettingSpecs, type SettingValues } from "@/platform/addons/settings";
export { type AddonText, addonText, refuseWith } from "@/platform/addons/text";
export { browse, type Listed, type ListQuery } from "@/platform/browse";
export { keepOutOfCache } from "@/platform/cache/tags";
export { announce } from "@/platform/changes";
export { at, distinct } from "@/platform/collections";
export { countryCodes } from "@/platform/countries";
export { Prisma, transaction } from "@/platform/db/client";
export { lockName, lockRows } from "@/platform/db/locks";
export type { Contains } from "@/platform/db/search";
export { Decimal, decimal, decimalText, parseDecimal, sum } from "@/platform/decimal";
export { formatMoney, formatQuantity } from "@/platform/format";
export { escapeXml } from "@/platform/html";
export { bearerKey, parseJsonObject } from "@/platform/http/body";
export { answerJsonRpc } from "@/platform/http/json-rpc";
export { describeProblem } from "@/platform/i18n";
export {
  decimalField,
  email,
  id,
  parseId,
  price,
  requiredText,
  storableText,
  text,
} from "@/platform/input/fields";
export { parseInput } from "@/platform/input/parse";
export { enqueue, type Job } from "@/platform/jobs/queue";
export { defaultLanguageOf, languageName, prefixOf, translated } from "@/platform/languages";
export { liveStream, signal } from "@/platform/live";
export { log, problemsOf } from "@/platform/log";
export { spendAttempt } from "@/platform/rate-limit";
export { checkVersion, isRefusal, orRefusal, refuse } from "@/platform/refusal";
export { clientAddress } from "@/platform/request-context";
export { decrypt, encrypt, randomToken, sha256 } from "@/platform/secrets";
