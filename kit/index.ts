// The interface for an add-on's server side. docs/add-ons.md describes it.
export { admitCaller } from "@/modules/accounts/key-callers";
export { type AddonMail, type AddonMailRules } from "@/modules/gateway/addon-mail";
export { aliasName, isAliasTaken } from "@/modules/gateway/aliases";
export { createEnquiry } from "@/modules/gateway/routing";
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
export { refundedShares } from "@/modules/orders/credit";
export { findSite, originOf } from "@/modules/sites/shop";
export { type Listed, type ListQuery, browse } from "@/platform/browse";
export { announce } from "@/platform/changes";
export { type Contains } from "@/platform/db/search";
export { defaultLanguageOf, languageName } from "@/platform/languages";
export { liveStream, signal } from "@/platform/live";
export { productPath } from "@/modules/catalog/paths";
export { clientAddress } from "@/platform/request-context";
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
  ownCustomerId,
  ownUserId,
  type Role,
  type Permission,
  systemActor,
} from "@/platform/access";
export type {
  AddonAction,
  AddonRoute,
  Manifest,
  Person,
  RouteCall,
  ShopEvent,
} from "@/platform/addons/manifest";
export { addonSettings, type SettingSpecs, type SettingValues } from "@/platform/addons/settings";
export { addonText, type AddonText, refuseWith } from "@/platform/addons/text";
export { addonDb as db, forgetKept, keptForPages } from "@/platform/addons/database";
export { keepOutOfCache } from "@/platform/cache/tags";
export { at, distinct } from "@/platform/collections";
export { countryCodes } from "@/platform/countries";
export { Prisma, transaction } from "@/platform/db/client";
export { lockName, lockRows } from "@/platform/db/locks";
export { Decimal, decimal, decimalText, parseDecimal, sum } from "@/platform/decimal";
export { formatMoney, formatQuantity } from "@/platform/format";
export { escapeXml } from "@/platform/html";
export { bearerKey, parseJsonObject } from "@/platform/http/body";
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
export { log, problemsOf } from "@/platform/log";
export { spendAttempt } from "@/platform/rate-limit";
export { checkVersion, isRefusal, orRefusal, refuse } from "@/platform/refusal";
export { decrypt, encrypt, randomToken, sha256 } from "@/platform/secrets";
export { answerJsonRpc } from "@/platform/http/json-rpc";
export { prefixOf, translated } from "@/platform/languages";
