import { z } from "zod";
import { type Problem, refuseIfAny } from "@/platform/errors/refusal";
import { country, lineOrBlank, requiredText, textOrBlank } from "@/platform/input/fields";
import { exampleIfMalformed, isKnownRegion, requiredParts } from "@/platform/places/address-rules";

export interface Address {
  name: string;
  company: string;
  street: string;
  street2: string;
  city: string;
  region: string;
  postcode: string;
  country: string;
  phone: string;
}

/** The parts may be missing, since they are checked even where other fields have failed. */
type Check = (address: Partial<Address> & Pick<Address, "country">) => Problem[];

/** What every channel asks for. The API and imports have never asked for a region, so they still do not. */
const missingParts: Check = (address) => {
  const required = ["street" as const, ...requiredParts(address.country).filter((part) => part !== "region")];
  return required.filter((part) => address[part] === "").map((field) => ({ code: "REQUIRED", field }));
};

function regionProblems(region: string | undefined, code: string): Problem[] {
  if (region === undefined || !requiredParts(code).includes("region")) return [];
  if (region === "") return [{ code: "REQUIRED", field: "region" }];
  return isKnownRegion(region, code) ? [] : [{ code: "UNKNOWN_REGION", field: "region" }];
}

/** What a person at a screen is held to, since they can put it right at once. */
const brokenRules: Check = (address) => {
  const example = address.postcode ? exampleIfMalformed(address.postcode, address.country) : null;
  return [
    ...missingParts(address),
    ...regionProblems(address.region, address.country),
    ...(example ? [{ code: "INVALID_POSTCODE" as const, field: "postcode", params: { example } }] : []),
  ];
};

function unlessStreetless(check: Check): Check {
  return (address) => (address.street === "" ? [] : check(address));
}

const parts = z.strictObject({
  name: requiredText(200),
  company: textOrBlank(200),
  street: lineOrBlank(200),
  street2: textOrBlank(200),
  city: lineOrBlank(100),
  region: textOrBlank(100),
  postcode: textOrBlank(20),
  country,
  phone: textOrBlank(40),
});

function checkedBy(check: Check): z.ZodType<Address> {
  return parts.superRefine(
    (address, context) => {
      const texts = Object.fromEntries(
        Object.entries(address).filter(([, value]) => typeof value === "string"),
      );
      for (const { field = "", code, params } of check({ ...texts, country: address.country })) {
        context.addIssue({ code: "custom", path: [field], input: "", params: { code, params } });
      }
    },
    // Checked alongside the other fields, so that the form shows everything that is wrong at once.
    { when: ({ value }) => typeof value === "object" && value !== null },
  );
}

export const addressInput: z.ZodType<Address> = checkedBy(missingParts);

/** For screens. It also checks the region and the form of the postcode. */
export const strictAddressInput: z.ZodType<Address> = checkedBy(brokenRules);

/** For an order that may be picked up, which needs only a name and a country. `refuseIfStreetless` completes the check. */
export const pickupAddressInput: z.ZodType<Address> = checkedBy(unlessStreetless(missingParts));

export const strictPickupAddressInput: z.ZodType<Address> = checkedBy(unlessStreetless(brokenRules));

/** Call it for an order that turns out not to be picked up. */
export function refuseIfStreetless(address: Address | null | undefined): void {
  if (address?.street !== "") return;
  refuseIfAny(missingParts(address).map(({ code, field }) => ({ code, field: `address.${field}` })));
}
