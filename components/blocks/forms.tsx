import type { ReactNode } from "react";
import { PriceCodeForm } from "@/components/shop/price-code-form";
import { Panel } from "@/components/ui/panel";
import { Band, TITLE } from "./parts";
import { Questions } from "./questions";
import type { ViewProps } from "./types";

export function Form({ id, heading, text, fields, submitLabel, around }: ViewProps<"form">): ReactNode {
  return (
    <Band isNarrow>
      <Panel className="@lg:p-8">
        {heading && <h2 className={`${TITLE} mb-4`}>{heading}</h2>}
        {text && <p className="mb-5 whitespace-pre-line text-muted">{text}</p>}
        <Questions
          action={around.actions.submitForm}
          pageId={around.pageId}
          blockId={id}
          fields={fields}
          submit={submitLabel}
        />
      </Panel>
    </Band>
  );
}

export function PriceCode({ heading, text, around }: ViewProps<"priceCode">): ReactNode {
  if (around.data.hasCode && !around.isEditing) return null;
  return (
    <Band>
      <div className="grid items-center gap-6 rounded-card bg-brand-soft p-6 @2xl:grid-cols-[3fr_2fr] @2xl:p-10">
        <div>
          {heading && <h2 className={TITLE}>{heading}</h2>}
          <p className="mt-2 whitespace-pre-line text-muted">{text}</p>
        </div>
        <PriceCodeForm action={around.actions.enterCode} />
      </div>
    </Band>
  );
}
