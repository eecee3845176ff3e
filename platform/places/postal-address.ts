/** Where a letter goes, without the name of who gets it. */
export type PostalAddress = {
  street: string;
  street2: string;
  city: string;
  region: string;
  postcode: string;
  country: string;
};
