import { useEffect, type RefObject } from "react";
import { type Control, isUntouched } from "@/components/ui/use-early-change";

const KEY = "caselot.checkout";

interface Kept {
  /** Names the cart, and the saved address that the form started from. */
  formId: string;
  isGuest: boolean;
  entries: [string, string][];
}

function controlsOf(form: HTMLFormElement): Control[] {
  return [
    ...form.querySelectorAll<Control>(
      ':is(input:not([type=hidden], [type=radio], [type=checkbox]), select, textarea)[name]:not([name^="payment."])',
    ),
  ];
}

/** In the same form, what was kept is newer than what the server has. In a guest's next order it only fills gaps. */
function restore(form: HTMLFormElement, entries: Map<string, string>, isSameForm: boolean): void {
  for (const control of controlsOf(form)) {
    const value = entries.get(control.name);
    const isSelect = control instanceof HTMLSelectElement;
    const isReplaced = isUntouched(control) && (isSameForm || isSelect || control.value === "");
    if (value === undefined || value === control.value || !isReplaced) continue;
    control.value = value;
    if (!isSelect && value) control.closest("details")?.setAttribute("open", "");
    control.dispatchEvent(new Event(isSelect ? "change" : "input", { bubbles: true }));
  }
}

/** Remembers what was typed for as long as the tab is open, so that going back to the cart loses nothing. */
export function useKeptEntries(
  formRef: RefObject<HTMLFormElement | null>,
  formId: string,
  isGuest: boolean,
): void {
  useEffect(() => {
    const form = formRef.current;
    if (!form) return;
    const save = (): void => {
      const kept: Kept = {
        formId,
        isGuest,
        entries: controlsOf(form).map(({ name, value }) => [name, value]),
      };
      sessionStorage.setItem(KEY, JSON.stringify(kept));
    };
    try {
      const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "{}") as Partial<Kept>;
      const isSameForm = kept.formId === formId;
      if (kept.isGuest === isGuest && (isSameForm || isGuest))
        restore(form, new Map(kept.entries), isSameForm);
    } catch {
      // Storage is switched off in this browser. The form works without it.
      return;
    }
    // The shopper may have typed before the page's scripts ran.
    if (!controlsOf(form).every(isUntouched)) save();
    form.addEventListener("input", save);
    return () => form.removeEventListener("input", save);
  }, [formRef, formId, isGuest]);
}
