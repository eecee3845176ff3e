export const CALLERS = ["anonymous", "customer", "editor", "sales", "admin"] as const;

export type Caller = (typeof CALLERS)[number];

const anyone = CALLERS;
const signedIn = CALLERS.slice(1);
const staff = CALLERS.slice(2);
const sales = CALLERS.slice(3);
const admin = CALLERS.slice(4);
const content = ["editor", "admin"] as const;
const customer = ["customer"] as const;

function declare(...groups: [readonly Caller[], string][]) {
  return new Map(
    groups.flatMap(([callers, names]) =>
      names
        .trim()
        .split(/\s*[,\n]\s*/)
        .map((name) => [name, callers] as const),
    ),
  );
}

/** Who may use what. Anything new fails the access test until it is named here. */
export const PAGES = declare(
  [
    anyone,
    `/, /[...path], /shop, /shop/[slug], /shop/category/[slug], /shop/cart, /shop/checkout, /shop/confirmation/[token]
     /login, /login/sign-up, /login/reset, /login/link/[token], /blog, /preview/[token], /payment/status
     /shop/confirmation/[token]/withdraw, /shop/confirmation/[token]/legal/[kind], /shop/legal/[kind]
     /shop/quick-order, /shop/apply, /shop/unsubscribe/[token]`,
  ],
  [
    customer,
    "/my, /my/statement, /my/orders/[id], /my/past-orders/[id], /my/addresses, /my/profile, /my/quotes, /my/quotes/[id], /my/lists, /my/lists/[id], /my/company, /my/messages",
  ],
  [
    staff,
    "/admin, /admin/profile, /admin/media, /admin/enquiries, /admin/enquiries/[id], /admin/inbox, /admin/translations, /admin/translations/[id], /admin/[...unknown], /admin/imports, /admin/imports/[id], /admin/apps/[addon]/[screen]",
  ],
  [
    content,
    `/admin/pages, /admin/pages/[id], /admin/pages/[id]/compare, /admin/posts, /admin/editor/[id]
     /admin/menus, /admin/theme, /admin/redirects, /admin/languages, /admin/search-engines, /admin/site-check`,
  ],
  [
    sales,
    `/admin/products, /admin/products/[id], /admin/categories, /admin/categories/[id], /admin/orders, /admin/orders/[id]
     /admin/customers, /admin/customers/[id], /admin/pricelists, /admin/pricelists/[id], /admin/price-tester, /admin/currencies
     /admin/taxes, /admin/tax-regions, /admin/delivery, /admin/promotions, /admin/invoices
     /admin/quotes, /admin/quotes/[id], /admin/companies, /admin/companies/[id], /admin/reviews
     /admin/receivables, /admin/companies/[id]/statement, /admin/companies/[id]/invoice, /admin/customers/[id]/statement
     /admin/bank, /admin/bank/[id], /admin/past-orders, /admin/past-orders/[id]
     /admin/reports, /admin/reports/tax, /admin/reports/eu-sales, /admin/reports/journal
     /admin/stock, /admin/stock/[id], /admin/stock/enter`,
  ],
  [
    admin,
    "/admin/settings, /admin/legal, /admin/numbers, /admin/sites, /admin/users, /admin/users/[id], /admin/api-keys, /admin/taxes/standard, /admin/single-sign-on, /admin/mail, /admin/outbox, /admin/payments, /admin/apps, /admin/webhooks, /admin/webhooks/log, /admin/unrouted, /admin/templates, /admin/gateway, /admin/aliases, /admin/automation, /admin/automation/[id], /admin/system, /admin/system/warnings, /admin/system/requests, /admin/imports/scheduled, /admin/imports/scheduled/[id]",
  ],
  [admin, "/admin/reports/accounts"],
);

export const ACTIONS = declare(
  [
    anyone,
    `addLine, updateLine, acknowledgeMerge, checkOut, enterPricelistCode, pickPricelist, leavePricelistCode
     signIn, giveCode, followLink, signInElsewhere, signUp, askForReset, signOut, sendForm
     askForReturn, withdrawReturnRequest, confirmWithdrawal
     payInvoice
     reviseCheckout, payNow, leavePayment, applyCoupon, orderQuickly, orderFromGrid, askForStockAlert, applyForTrade, stopReminders`,
  ],
  [signedIn, "saveProfile, savePassword, askForNewEmail"],
  [
    customer,
    `editAddresses, deleteAccount, repeatOrder, repeatPastOrder, orderList, wish, saveList, trimList, sendReview
     replyToInvite, askForQuote, acceptQuote, declineQuote, sendToShop`,
  ],
  // For a company's managers, which no caller here is.
  [[], "invite, changeTeam, decideOnOrder"],
  [
    staff,
    `saveOwnName, saveOwnPassword, turnOnSecondFactor, turnOffSecondFactor
     saveListView, removeListView, saveListColumns
     saveMedia, removeMedia, markEnquiries, removeEnquiries, chooseSite, chooseLanguage, saveTranslations
    previewImport, runImport, takeImportBack, postOnRecord, assignRecord, dismissAnswer, followRecord
    planActivity, completeActivity, readNewsOf, readAllNews, chooseNewsChannel, runAddonAction`,
  ],
  [
    content,
    `addPage, savePageSettings, publishDraft, takeOffline, saveSchedule, makeHome, restoreDraft, endPreviewLinks
     removePage, publishPages, unpublishPages, removePages, saveLanguagesAndCrawlers, addToMenu, saveMenus, saveTheme, saveRedirect, removeRedirects`,
  ],
  [
    sales,
    `saveProduct, removeProduct, removeProducts, publishProducts, saveCategory, removeCategory, removeCategories
     savePricelist, removePricelist, removePricelists, saveCurrency, removeCurrencies
     saveOrder, previewOrder, confirmOne, markOnePaid, cancelOne, shipOne, removeOrder, confirmMany, markManyPaid
     enterDebtorPayment, reverseDebtorPayment, applyDebtorCredit, payBackDebtorCredit, remindDebtor, mailDebtorStatement
     invoiceCompanyShipments, decideOnFoundDebt, confirmPaybackSent
     rereadBankStatement, importBankStatement, removeBankStatement, findBankItems, bookBankTransfer
     confirmBankTransfers, confirmBankReversal, ignoreBankTransfer, undoBankTransfer
     previewStockSheet, readPastedStock, saveStockSheet
     saveCustomer, sendInvitation, removeCustomer, removeCustomers, askViesAgain
     saveTax, removeTaxes, applyTaxes, saveTaxRegion, removeTaxRegions, saveDeliveryMethod, removeDeliveryMethods
     savePromotion, removePromotions, invoiceOne, captureOne, dismissPayment, returnPayment, refundOne, previewOneRefund
     findBuyer, payOne, payBackOne, returnOne, reviewOne, resendInvoice, reverseOneInvoice, reverseOnePayment
     decideOnReturn, invoiceMany, shipMany, startQuote, removeDraftQuote
     saveCompany, removeCompany, decideOnCompany, saveQuote, moderateReviews, saveProperty, removeProperty`,
  ],
  [
    admin,
    `saveSettings, saveLegalSettings, draftLegalPages, removeDemoData, skipStep, loadTaxPreset, saveUser, removeUser, mailPasswordLink, clearSecondFactor
     makeApiKey, revokeApiKeys, saveOidc, saveSmtp, testSmtp, sendMailNow, saveSite, removeSites
     saveNumberSeries, addAddon, removeAddon, saveAddonSettings, saveProvider
    saveApiSettings, saveWebhook, removeWebhooks, testWebhook, replaceWebhookSecret, replayDeliveries
    saveSqlImport, removeSqlImport, trySqlImport, startSqlImport
    saveIncomingMail, fetchMailNow, saveAlias, removeAliases, routeWaitingMail, dismissWaitingMail
    saveMailTemplate, previewMailTemplate, resetMailTemplate, saveAutomation, removeAutomation
     saveAccountNumbers, runJobAgain, dropJob, switchDeveloperMode`,
  ],
);

/** By route, for all its methods. They go by a session. */
export const ROUTES = declare(
  [
    anyone,
    `/healthz, /robots.txt, /sitemap.xml/[[...file]], /website/image/[[...path]], /shop/cart/preview, /shop/cart/update_json
    /api/[...unknown], /api/auth/[...nextauth], /blog/feed.xml, /feeds/google.xml, /website/lang/[code]
    /web/content/[id]/[version]/[name], /api/addon, /shop/invoice/[token], /shop/suggest, /website/address-layout
    /web/attachment/[id], /shop/cart/resume/[token], /shop/confirmation/[token]/pdf`,
  ],
  [customer, "/my/export, /my/quotes/[id]/pdf, /my/price-list"],
  [sales, "/admin/api/bank, /admin/api/print, /admin/api/invoices/[id]/xml"],
  [sales, "/admin/api/reports, /admin/api/receivables, /admin/api/statement"],
  [
    staff,
    "/admin/api/search, /admin/api/media, /admin/api/translations, /admin/api/export, /admin/api/imports, /admin/api/pulse",
  ],
  [content, "/admin/api/pages/[id]/draft, /admin/api/pages/[id]/presence, /admin/api/pages/[id]/data"],
);

/** By the first step after /api/v1/admin. They go by an API key. */
export const API = declare(
  [
    sales,
    `categories, currencies, customers, orders, pricelists, products, taxes, taxRegions, deliveryMethods, promotions
    stockMovements, variants, returns, accountPayments
    companies, properties, quotes, reviews, invoices, prices, payments, reports, pickList, packingSlips`,
  ],
  [content, "pages, redirects, design"],
  [
    staff,
    "media, enquiries, translations, imports, exports, history, threads, activities, attachments, needs, mail",
  ],
  [
    admin,
    "settings, taxPresets, webhooks, webhookDeliveries, users, apiKeys, sites, outbox, addons, unrouted, mailAliases, mailTemplates, automationRules, sqlImports",
  ],
);
