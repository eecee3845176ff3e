import { type RefObject, useEffect, useEffectEvent, useRef, useTransition } from "react";
import type { Entries } from "@/components/ui/use-entries";

const DECIDING = ["address.country", "address.region", "address.postcode", "vatNumber", "deliveryMethodId"];

/** Asks the server for a new total whenever a field that affects tax or delivery has changed. */
export function useRevision(
  formRef: RefObject<HTMLFormElement | null>,
  assumed: Entries,
  revise: (form: FormData) => Promise<void>,
): boolean {
  const [isRevising, startRevising] = useTransition();
  const sent = useRef(DECIDING.map((name) => assumed[name] ?? "").join("\n"));
  const check = useEffectEvent((event?: Event) => {
    if (!formRef.current) return;
    const entries = new FormData(formRef.current);
    const current = DECIDING.map((name) => entries.get(name) ?? "").join("\n");
    // The server may have selected another method since the last was sent, so picking one is always news.
    const isMethodPicked =
      event?.target instanceof HTMLInputElement && event.target.name === "deliveryMethodId";
    if (current === sent.current && !isMethodPicked) return;
    sent.current = current;
    // If this fails, placing the order says that the total has changed.
    startRevising(() => revise(entries).catch(() => {}));
  });
  useEffect(() => {
    const form = formRef.current;
    const listener = (event?: Event): void => check(event);
    listener();
    // The browser's own event, which a text field sends only when it is left.
    form?.addEventListener("change", listener);
    return () => form?.removeEventListener("change", listener);
  }, [formRef]);
  return isRevising;
}
