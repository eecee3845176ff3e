import { Plus, Trash2, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { MAX_OPTIONS, MAX_VARIANTS } from "@/modules/goods/catalog/limits";
import { useBound } from "../form/fields";
import { IconButton } from "../kit/icon-button";
import { variantBeside, type VariantValues } from "./product-values";
import { addValue, optionsOf, removeOption, removeValue, renameOption, renameValue } from "./variant-options";

/** Enter finishes the entry, rather than saving the whole form. */
function onEnter(
  finish: (input: HTMLInputElement) => void,
): (event: KeyboardEvent<HTMLInputElement>) => void {
  return (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    finish(event.currentTarget);
  };
}

/** Renames on leaving the field, unless the new name is blank or already taken. */
function renaming(current: string, taken: string[], rename: (to: string) => void) {
  const finish = (input: HTMLInputElement): void => {
    const to = input.value.trim();
    const isFree =
      to && !taken.some((other) => other !== current && other.toLowerCase() === to.toLowerCase());
    if (isFree && to !== current) rename(to);
    else input.value = current;
  };
  return {
    defaultValue: current,
    onBlur: ({ target }: { target: HTMLInputElement }) => finish(target),
    onKeyDown: onEnter(finish),
  };
}

export function OptionsEditor(): ReactNode {
  const t = useTranslations("admin.variants");
  const { value: variants, set } = useBound<VariantValues[]>("variants");
  const stored = optionsOf(variants);
  // An option that has been started, and has no value yet.
  const [draft, setDraft] = useState<string | null>(null);
  const [isTooMany, setTooMany] = useState(false);
  const options = draft === null ? stored : [...stored, { name: draft, values: [] }];
  const names = options.map(({ name }) => name);

  function add(name: string, input: HTMLInputElement): void {
    const values = input.value
      .split(",")
      .map((value) => value.trim())
      .filter(Boolean);
    if (values.length === 0) return;
    let next = variants;
    for (const value of values)
      if (next.length <= MAX_VARIANTS) next = addValue(next, name, value, variantBeside);
    setTooMany(next.length > MAX_VARIANTS);
    if (next.length > MAX_VARIANTS) return;
    set(next);
    if (name === draft) setDraft(null);
    input.value = "";
  }

  return (
    <div className="space-y-3">
      {options.map(({ name, values }, index) => (
        <div key={index} className="flex flex-wrap items-start gap-2">
          <div className="w-36 max-sm:flex-1">
            <input
              key={name}
              aria-label={t("optionName")}
              autoFocus={name === draft && /\d$/.test(name)}
              onFocus={(event) => event.target.select()}
              className={CONTROL}
              {...renaming(name, names, (to) =>
                name === draft ? setDraft(to) : set(renameOption(variants, name, to)),
              )}
            />
          </div>
          <div className="flex min-h-control min-w-0 flex-1 flex-wrap items-center gap-1 rounded-control border border-edge p-1 max-sm:order-1 max-sm:basis-full">
            {values.map((value) => (
              <span key={value} className="flex max-w-full items-center rounded-md bg-sunken">
                <input
                  aria-label={t("value", { name })}
                  className="field-sizing-content h-6.5 min-w-6 ps-2 text-control"
                  {...renaming(value, values, (to) => set(renameValue(variants, name, value, to)))}
                />
                <button
                  type="button"
                  aria-label={t("removeValue", { value })}
                  onClick={() => set(removeValue(variants, name, value))}
                  className="grid size-6.5 shrink-0 place-items-center text-muted hover:text-ink"
                >
                  <X aria-hidden className="size-3.5" />
                </button>
              </span>
            ))}
            <input
              aria-label={t("addValues", { name })}
              placeholder={t(values.length > 0 ? "anotherValue" : "firstValues")}
              onBlur={(event) => add(name, event.target)}
              onKeyDown={onEnter((input) => add(name, input))}
              className="h-6.5 min-w-28 flex-1 px-2 text-control placeholder:text-muted"
            />
          </div>
          <IconButton
            icon={Trash2}
            label={t("removeOption", { name })}
            onClick={() => (name === draft ? setDraft(null) : set(removeOption(variants, name)))}
          />
        </div>
      ))}
      {isTooMany && <Notice tone="danger">{t("tooMany", { max: MAX_VARIANTS })}</Notice>}
      {draft === null && options.length < MAX_OPTIONS && (
        <Button
          type="button"
          tone="secondary"
          onClick={() => setDraft(t("newOption", { number: options.length + 1 }))}
        >
          <Plus aria-hidden className="size-4" />
          {t("addOption")}
        </Button>
      )}
    </div>
  );
}
