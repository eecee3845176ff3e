// The interface for an add-on's server side. docs/add-ons.md describes it.
export { admitCaller } from "@/modules/office/accounts/key-callers";
export { eraseCustomer } from "@/modules/office/accounts/personal-data";
export {
  createCategory,
  deleteCategory,
  getCategory,
  updateCategory,
} from "@/modules/goods/catalog/categories";
export { productPath } from "@/modules/goods/catalog/paths";
export { createProduct, deleteProduct, getProduct, updateProduct } from "@/modules/goods/catalog/products";
export { refreshPayment, verifyPayment } from "@/modules/selling/checkout/check";
export { reportPayment } from "@/modules/selling/checkout/settle";
export { providerPayment } from "@/modules/selling/checkout/status";
export {
  closeAddonThread,
  describeAddonThread,
  markThreadRead,
  openAddonThread,
  readAddonMessages,
  tellAbout,
  type ThreadMessage,
} from "@/modules/office/conversations/addon-threads";
export { mentionedIn, type ThreadRules } from "@/modules/office/conversations/people";
export {
  checkPost,
  formFiles,
  MAX_ATTACHED_BYTES,
  messageText,
  type NewMessage,
  storeMessage,
} from "@/modules/office/conversations/post";
export { createCustomer, getCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
export type { AddonMail, AddonMailRules } from "@/modules/office/incoming-mail/addon-mail";
export { aliasName, isAliasTaken } from "@/modules/office/incoming-mail/aliases";
export { createEnquiry } from "@/modules/office/incoming-mail/routing";
export { queueMail } from "@/modules/base/mail/outbox";
export type { Visit } from "@/modules/storefront/visits/visit";
export { createOrder } from "@/modules/selling/orders/create";
export { refundedShares } from "@/modules/selling/orders/refund";
export { deleteOrder } from "@/modules/selling/orders/delete";
export { updateOrder } from "@/modules/selling/orders/edit";
export { getOrder } from "@/modules/selling/orders/read";
export { cancelOrder } from "@/modules/selling/orders/cancel";
export { confirmOrder } from "@/modules/selling/orders/confirm";
export { reportOutsideRefund } from "@/modules/selling/orders/attention";
export type { PaymentContext, PaymentProvider, Report } from "@/modules/selling/payments/provider";
export { loadProviderSettings } from "@/modules/selling/payments/providers";
export { createPricelist, updatePricelist } from "@/modules/goods/pricing/pricelist-save";
export { deletePricelist, getPricelist } from "@/modules/goods/pricing/pricelists";
export { findSite, originOf } from "@/modules/base/sites/shop";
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
} from "@/platform/access/access";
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
export { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
export { keepOutOfCache } from "@/platform/cache/tags";
export type { RecordKind } from "@/platform/records/kind";
export type { Match, MatchQuery } from "@/platform/records/matches";
export { announce } from "@/platform/records/changes";
export { at, distinct } from "@/platform/values/collections";
export { countryCodes } from "@/platform/places/countries";
export { Prisma, transaction } from "@/platform/db/client";
export { lockName, lockRows } from "@/platform/db/locks";
export type { Contains } from "@/platform/db/search";
export { Decimal, decimal, decimalText, parseDecimal, sum } from "@/platform/numbers/decimal";
export { formatMoney, formatQuantity } from "@/platform/language/format";
export { escapeXml } from "@/platform/text/html";
export { bearerKey, parseJsonObject } from "@/platform/http/body";
export { answerJsonRpc } from "@/platform/http/json-rpc";
export { describeProblem } from "@/platform/language/i18n";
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
export { defaultLanguageOf, languageName, prefixOf, translated } from "@/platform/language/languages";
export { liveStream, signal } from "@/platform/http/live";
export { log, problemsOf } from "@/platform/logging/log";
export { spendAttempt } from "@/platform/access/rate-limit";
export { checkVersion, isRefusal, orRefusal, refuse } from "@/platform/errors/refusal";
export { clientAddress } from "@/platform/http/request-context";
export { decrypt, encrypt, randomToken, sha256 } from "@/platform/access/secrets";
