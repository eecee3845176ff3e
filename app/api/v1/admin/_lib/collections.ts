import type { Call } from "@/app/_lib/rest";
import { eraseCustomer } from "@/modules/accounts/personal-data";
import {
  createCategory,
  deleteCategory,
  getCategory,
  listCategories,
  updateCategory,
} from "@/modules/catalog/categories";
import {
  createProduct,
  deleteProduct,
  getProduct,
  listProducts,
  updateProduct,
} from "@/modules/catalog/products";
import {
  createProperty,
  deleteProperty,
  getProperty,
  listProperties,
  updateProperty,
} from "@/modules/catalog/properties/define";
import { companies } from "@/modules/companies/companies";
import { deleteMedia, getMedia, listMedia, updateMedia } from "@/modules/content/media-library";
import { createPage, deletePage, getPage, listPages, updatePage } from "@/modules/content/pages";
import {
  createRedirect,
  deleteRedirect,
  getRedirect,
  listRedirects,
  updateRedirect,
} from "@/modules/content/redirects";
import { createCustomer, getCustomer, listCustomers, updateCustomer } from "@/modules/customers/customers";
import { createOrder } from "@/modules/orders/create";
import { deleteOrder } from "@/modules/orders/delete";
import { updateOrder } from "@/modules/orders/edit";
import { getOrder, listOrders } from "@/modules/orders/read";
import { createPricelist, updatePricelist } from "@/modules/pricing/pricelist-save";
import { deletePricelist, getPricelist, listPricelists } from "@/modules/pricing/pricelists";
import { promotions } from "@/modules/promotions/promotions";
import { getQuote, listQuotes, updateQuote } from "@/modules/quotes/staff";
import { deliveryMethods } from "@/modules/shipping/methods";
import {
  createCurrency,
  deleteCurrency,
  getCurrency,
  listCurrencies,
  updateCurrency,
} from "@/modules/sites/currencies";
import { taxes, taxRegions } from "@/modules/tax/taxes";
import type { Actor } from "@/platform/access";
import type { Page, PageRequest } from "@/platform/paging";
import { refuse } from "@/platform/refusal";

/** Each function checks the actor and validates its input itself. */
export interface Collection {
  list(actor: Actor, request: PageRequest): Promise<Page<object>>;
  get(actor: Actor, id: number): Promise<object>;
  create?(actor: Actor, input: unknown): Promise<object>;
  update(actor: Actor, id: number, input: unknown): Promise<object>;
  remove?(actor: Actor, id: number): Promise<object>;
}

export const COLLECTIONS: Record<string, Collection> = {
  categories: {
    list: listCategories,
    get: getCategory,
    create: createCategory,
    update: updateCategory,
    remove: deleteCategory,
  },
  currencies: {
    list: listCurrencies,
    get: getCurrency,
    create: createCurrency,
    update: updateCurrency,
    remove: deleteCurrency,
  },
  customers: {
    list: listCustomers,
    get: getCustomer,
    create: createCustomer,
    update: updateCustomer,
    remove: eraseCustomer,
  },
  media: {
    list: listMedia,
    get: getMedia,
    // A file cannot come as JSON, so the route hands this POST to `uploadMedia`.
    create: () => refuse("MULTIPART_EXPECTED", "file"),
    update: updateMedia,
    remove: deleteMedia,
  },
  orders: { list: listOrders, get: getOrder, create: createOrder, update: updateOrder, remove: deleteOrder },
  pages: { list: listPages, get: getPage, create: createPage, update: updatePage, remove: deletePage },
  companies,
  properties: {
    list: listProperties,
    get: getProperty,
    create: createProperty,
    update: updateProperty,
    remove: deleteProperty,
  },
  // Buyers ask for quotes, and staff decline rather than delete them.
  quotes: { list: listQuotes, get: getQuote, update: updateQuote },
  taxes,
  taxRegions,
  deliveryMethods,
  promotions,
  redirects: {
    list: listRedirects,
    get: getRedirect,
    create: createRedirect,
    update: updateRedirect,
    remove: deleteRedirect,
  },
  pricelists: {
    list: listPricelists,
    get: getPricelist,
    create: createPricelist,
    update: updatePricelist,
    remove: deletePricelist,
  },
  products: {
    list: listProducts,
    get: getProduct,
    create: createProduct,
    update: updateProduct,
    remove: deleteProduct,
  },
};

export function collectionOf(call: Call): Collection {
  return new Map(Object.entries(COLLECTIONS)).get(call.param("collection")) ?? refuse("NO_SUCH_ROUTE");
}

/** Says so only to those who may read the collection. */
export async function notOffered(call: Call): Promise<never> {
  await collectionOf(call).list(call.actor, { limit: 1 });
  return refuse("NO_SUCH_ROUTE");
}
