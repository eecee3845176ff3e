import { useTranslations } from "next-intl";
import { useEffect } from "react";

const UNNAMED = {
  canvas: "#preview-frame",
  zoom: "select[class*=zoomSelect]",
  addItem: "button[class*=ArrayField-addButton]",
};

/** Puck leaves a few controls without a name, and has no way to give them one. */
export function useNamedControls(): void {
  const t = useTranslations("admin.editor.controls");
  useEffect(() => {
    const observer = new MutationObserver(() => {
      for (const [name, selector] of Object.entries(UNNAMED)) {
        for (const control of document.querySelectorAll(`${selector}:not([title])`)) {
          for (const attribute of ["title", "aria-label"])
            control.setAttribute(attribute, t(name as keyof typeof UNNAMED));
        }
      }
    });
    observer.observe(document.body, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [t]);
}
