"use client";

import { useTranslations } from "next-intl";
import { useEffect } from "react";

/** A question for each form on the page that has unsaved work. */
const questions: string[] = [];

/** Asks first if anything is unsaved. Code that navigates by itself calls this. */
export function mayLeave(): boolean {
  return questions[0] === undefined || confirm(questions[0]);
}

/** Asks before a link, the Back button or closing the tab would lose unsaved work. */
export function useLeaveGuard(isUnsaved: boolean, ownQuestion?: string): void {
  const t = useTranslations("admin.kit");
  const question = ownQuestion ?? t("leave");
  useEffect(() => {
    if (!isUnsaved) return;
    questions.push(question);
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onClick = (event: MouseEvent): void => {
      const link = (event.target as Element).closest("a");
      const staysHere =
        !link ||
        link.target ||
        "savesFirst" in link.dataset ||
        link.hash ||
        link.isContentEditable ||
        event.ctrlKey ||
        event.metaKey;
      if (staysHere || mayLeave()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    const onNavigate = (event: Event): void => {
      const isBack = (event as Event & { navigationType: string }).navigationType === "traverse";
      if (isBack && event.cancelable && !mayLeave()) event.preventDefault();
    };
    document.addEventListener("click", onClick, options);
    addEventListener("beforeunload", (event) => event.preventDefault(), options);
    (window as { navigation?: EventTarget }).navigation?.addEventListener("navigate", onNavigate, options);
    return () => {
      questions.pop();
      listening.abort();
    };
  }, [isUnsaved, question]);
}
