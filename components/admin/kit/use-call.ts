import { unstable_isUnrecognizedActionError, unstable_rethrow } from "next/navigation";
import { useTranslations } from "next-intl";
import type { Outcome } from "@/components/ui/failure";

/** Calls a server action. If it cannot even be reached, that comes back as a failure too, and the page stays. */
export function useCall(): <Value>(action: () => Promise<Outcome<Value>>) => Promise<Outcome<Value>> {
  const t = useTranslations("admin.kit");
  return (action) =>
    action().catch((error: unknown) => {
      unstable_rethrow(error);
      return {
        failure: {
          code: "FAULT",
          message: t(unstable_isUnrecognizedActionError(error) ? "upgraded" : "unreachable"),
          fields: {},
        },
      };
    });
}
