import { useEffect, useState } from "react";
import { type AddressLayout, GENERAL_LAYOUT } from "@/platform/places/address-layout";

/**
 * How to ask for an address in this country. `given` came with the page. Another country's is fetched, and the
 * form stays as it is until that arrives.
 */
export function useAddressLayout(country: string, given?: AddressLayout): AddressLayout {
  const isGiven = given?.country === country;
  const [latest, setLatest] = useState(isGiven ? given : GENERAL_LAYOUT);
  if (isGiven && latest.country !== country) setLatest(given);
  useEffect(() => {
    if (isGiven || !country) return;
    const request = new AbortController();
    void fetch(`/website/address-layout?country=${encodeURIComponent(country)}`, { signal: request.signal })
      .then((response) => (response.ok ? (response.json() as Promise<AddressLayout>) : GENERAL_LAYOUT))
      .catch(() => GENERAL_LAYOUT)
      .then((layout) => request.signal.aborted || setLatest(layout));
    return () => request.abort();
  }, [country, isGiven]);
  return isGiven ? given : latest;
}
