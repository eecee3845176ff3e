import type { SellerValues } from "@/modules/base/sites/seller";

/** An address that has not been entered yet starts in the site's own country. */
export function withAddressToFill<Values extends SellerValues & { country: string }>(values: Values): Values {
  const blank = { street: "", street2: "", city: "", region: "", postcode: "", country: values.country };
  return { ...values, postalAddress: values.postalAddress ?? blank };
}
