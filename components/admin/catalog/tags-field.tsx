import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { MAX_TAG_LENGTH } from "@/modules/goods/catalog/limits";
import { distinctWords } from "@/platform/values/collections";
import { useBound } from "../form/fields";
import { Chips } from "../form/several-field";

/** A comma, Enter or leaving the field turns what was typed into a tag. */
export function TagsField(): ReactNode {
  const t = useTranslations("admin.products");
  const { value: tags, error, set } = useBound<string[]>("tags");
  const [typed, setTyped] = useState("");

  function add(texts: string[], rest: string): void {
    const fresh = texts.map((text) => text.trim().slice(0, MAX_TAG_LENGTH)).filter(Boolean);
    if (fresh.length > 0) set(distinctWords([...tags, ...fresh]));
    setTyped(rest);
  }

  function type(text: string): void {
    const parts = text.split(",");
    add(parts.slice(0, -1), parts.at(-1) ?? "");
  }

  function press(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add([typed], "");
  }

  return (
    <div>
      <Field label={t("tags")} hint={t("tagsHint")} error={error}>
        {(control) => (
          <input
            {...control}
            autoComplete="off"
            value={typed}
            onChange={({ target }) => type(target.value)}
            onKeyDown={press}
            onBlur={() => add([typed], "")}
          />
        )}
      </Field>
      <Chips<string> path="tags" labelOf={(tag) => tag} />
    </div>
  );
}
