import { useEffect, type RefObject } from "react";

const KEY = "caselot.checkout";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function controlsOf(form: HTMLFormElement): Control[] {
  return [
    ...form.querySelectorAll<Control>(
      ':is(input:not([type=hidden], [type=radio]), select, textarea)[name]:not([name^="payment."])',
    ),
  ];
}

/** Remembers what was typed for as long as the tab is open, so that going back to the cart loses nothing. */
export function useKeptEntries(formRef: RefObject<HTMLFormElement | null>, isOn: boolean): void {
  useEffect(() => {
    const form = formRef.current;
    if (!form || !isOn) return;
    const save = (): void => {
      sessionStorage.setItem(KEY, JSON.stringify(controlsOf(form).map(({ name, value }) => [name, value])));
    };
    try {
      const kept = new Map(JSON.parse(sessionStorage.getItem(KEY) ?? "[]") as [string, string][]);
      for (const control of controlsOf(form)) {
        const value = kept.get(control.name);
        if (!value || (control.value && control.tagName !== "SELECT")) continue;
        control.value = value;
        if (control.tagName !== "SELECT") control.closest("details")?.setAttribute("open", "");
      }
    } catch {
      // Storage is switched off in this browser. The form works without it.
      return;
    }
    form.addEventListener("input", save);
    return () => form.removeEventListener("input", save);
  }, [formRef, isOn]);
}
