import type { FileFormat } from "../../file-format";
import { bigcommerceCustomers } from "./bigcommerce-customers";
import { bigcommerceProducts } from "./bigcommerce-products";
import { magentoAddresses, magentoCustomerList, magentoCustomers } from "./magento-customers";
import { magentoProducts } from "./magento-products";
import { magentoTiers } from "./magento-tiers";
import { prestashopCombinations } from "./prestashop-combinations";
import { prestashopAddresses, prestashopCustomers } from "./prestashop-customers";
import { prestashopProducts } from "./prestashop-products";
import { shopwareCustomers } from "./shopware-customers";
import { shopwarePrices } from "./shopware-prices";
import { shopwareProducts } from "./shopware-products";
import { squarespaceContacts } from "./squarespace-contacts";
import { squarespaceProducts } from "./squarespace-products";
import { wixContacts } from "./wix-contacts";
import { wixProducts } from "./wix-products";

export const SHOP_FORMATS: FileFormat[] = [
  magentoProducts,
  magentoTiers,
  magentoCustomers,
  magentoAddresses,
  magentoCustomerList,
  prestashopProducts,
  prestashopCombinations,
  prestashopCustomers,
  prestashopAddresses,
  bigcommerceProducts,
  bigcommerceCustomers,
  shopwareProducts,
  shopwarePrices,
  shopwareCustomers,
  wixProducts,
  wixContacts,
  squarespaceProducts,
  squarespaceContacts,
];
