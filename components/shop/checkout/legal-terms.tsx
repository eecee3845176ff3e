import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import { Link } from "@/components/ui/link";
import type { EntryForm, Refused } from "@/components/ui/use-entries";
import type { CheckoutTerms } from "@/modules/website/legal/checkout";

export interface LegalTermsProps {
  terms: CheckoutTerms;
  form: EntryForm;
  refused: Refused | null;
}

/** Opens beside the checkout, so that nothing typed is lost. */
function PageLink({ url, children }: { url: string; children: ReactNode }): ReactNode {
  return (
    <Link href={url} target="_blank" className="link">
      {children}
    </Link>
  );
}

/** The site's legal pages, with the box that accepts its terms if it asks for one. */
export function LegalTerms({ terms, form, refused }: LegalTermsProps): ReactNode {
  const t = useTranslations("checkout");
  const errorId = useId();
  // The page refreshes as it is filled in. A newer version counts as seen only once the buyer was told of it.
  const [openingVersion] = useState(terms.legalVersion);
  const hasChanged = refused?.failure.code === "TERMS_CHANGED";
  const version = hasChanged ? terms.legalVersion : (refused?.entries.legalVersion ?? openingVersion);
  const termsPage = terms.pages.find(({ kind }) => kind === "terms");
  const others = terms.pages.filter(({ kind }) => kind !== "terms");
  const { defaultValue, ...box } = form.input("acceptsTerms");
  const error = form.error("acceptsTerms");
  const link = (words: ReactNode): ReactNode => <PageLink url={termsPage?.url ?? ""}>{words}</PageLink>;
  return (
    <>
      <input type="hidden" name="legalVersion" value={version} />
      {terms.pages.length > 0 && (
        <div className="mb-5 space-y-2 text-sm">
          {terms.needsAcceptance ? (
            <label className="flex min-h-11 cursor-pointer items-center gap-3">
              <input
                {...box}
                type="checkbox"
                required
                defaultChecked={Boolean(defaultValue) && !hasChanged}
                aria-invalid={error ? true : undefined}
                aria-describedby={error && errorId}
                className="size-5 shrink-0 accent-brand"
              />
              <span>{t.rich("acceptTerms", { link })}</span>
            </label>
          ) : (
            termsPage && <p>{t.rich("termsApply", { link })}</p>
          )}
          {error && (
            <p id={errorId} className="text-danger">
              {error}
            </p>
          )}
          <ul className="flex flex-wrap gap-x-5 *:py-1.5">
            {others.map(({ kind, title, url }) => (
              <li key={kind}>
                <PageLink url={url}>{title}</PageLink>
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
