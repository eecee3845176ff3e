import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { bookingOf } from "@/modules/selling/bank/confirm";
import type { Doubt } from "@/modules/selling/bank/match/types";
import type { OpenTransfer, ProposalRecord } from "@/modules/selling/bank/review";
import { formatDay } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import { decimal } from "@/platform/numbers/decimal";
import { bookBankTransfer, confirmBankReversal, ignoreBankTransfer } from "../_actions/bank";
import type { Screen } from "../_lib/admin-page";
import { factsOf, TransferRow } from "./transfer-row";

/** With one of these, the money may be booked already, so confirming asks first. */
const RISKS: Doubt[] = ["mayBeDuplicate", "enteredByHand", "takenBack"];

interface RowProps {
  screen: Screen;
  transfer: OpenTransfer;
}

function ProposalText({
  screen: { t, visit },
  proposal,
}: {
  screen: Screen;
  proposal: ProposalRecord;
}): ReactNode {
  const { reason, doubts, items, isSure } = proposal;
  const currency = items[0]?.currency ?? visit.shop.currency.code;
  const money = (amount: string): string => formatMoney(amount, currency, visit.language);
  const figures = { amount: money(proposal.difference ?? "0"), currency };
  const isExact = proposal.difference !== null && decimal(proposal.difference).isZero();
  return (
    <>
      {items.map((item) => (
        <p key={`${item.invoiceId} ${item.orderId}`} className="wrap-anywhere">
          <Link href={`/admin/orders/${item.orderId}`} className="link">
            {item.number}
          </Link>{" "}
          {item.buyer} <span className="text-muted">· {t("bank.open", { amount: money(item.open) })}</span>
        </p>
      ))}
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-muted">
        <Badge tone={isSure ? "brand" : reason ? "caution" : "neutral"}>
          {t(isSure ? "bank.sure" : reason ? "bank.check" : "bank.noMatch")}
        </Badge>
        {reason && t(`bank.reasons.${reason}`, { exact: String(isExact) })}
      </p>
      {doubts.map((doubt) => (
        <p key={doubt} className="text-caution">
          {t(`bank.doubts.${doubt}`, figures)}
        </p>
      ))}
    </>
  );
}

function ignoreButton({ screen: { t }, transfer }: RowProps): ReactNode {
  const action = ignoreBankTransfer.bind(null, transfer.id);
  return (
    <ActionButton
      label={t("bank.ignore")}
      size="small"
      tone="quiet"
      action={action}
      done={t("bank.ignored")}
    />
  );
}

function ReversalRow({ screen, transfer }: RowProps): ReactNode {
  const { t, visit } = screen;
  const { original } = transfer;
  const actions = (
    <>
      {original && (
        <ActionButton
          label={t("bank.confirm")}
          size="small"
          action={confirmBankReversal.bind(null, transfer.id, original.id)}
          done={t("bank.reversed")}
        />
      )}
      {ignoreButton({ screen, transfer })}
    </>
  );
  return (
    <TransferRow facts={factsOf(screen, transfer)} actions={actions}>
      <Badge tone="danger">{t("bank.reversal")}</Badge>
      <p className="wrap-anywhere">
        {original
          ? t("bank.takesBack", {
              day: formatDay(original.bookedOn, visit.language),
              text: original.text || original.payer,
              state: original.state,
            })
          : t("bank.noOriginal")}
      </p>
    </TransferRow>
  );
}

export function OpenRow({ screen, transfer, matchHref }: RowProps & { matchHref: string }): ReactNode {
  if (decimal(transfer.amount).lt(0)) return <ReversalRow screen={screen} transfer={transfer} />;
  const { t } = screen;
  const { proposal } = transfer;
  const risk = proposal.doubts.find((doubt) => RISKS.includes(doubt));
  const actions = (
    <>
      {proposal.amount && (
        <ActionButton
          label={t("bank.confirm")}
          size="small"
          action={bookBankTransfer.bind(null, transfer.id, bookingOf(proposal))}
          done={t("bank.booked")}
          confirm={risk && { title: t("bank.bookAnyway"), text: t(`bank.doubts.${risk}`) }}
        />
      )}
      <ButtonLink href={matchHref} scroll={false} size="small" tone={proposal.amount ? "quiet" : "secondary"}>
        {t(proposal.amount ? "bank.change" : "bank.match")}
      </ButtonLink>
      {ignoreButton({ screen, transfer })}
    </>
  );
  return (
    <TransferRow facts={factsOf(screen, transfer)} actions={actions}>
      <ProposalText screen={screen} proposal={proposal} />
    </TransferRow>
  );
}
