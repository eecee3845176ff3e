import type { ReactNode } from "react";
import { db, parseId, refuse } from "@/kit";
import { type AdminScreenProps, type DrawerField, Notice, SpecDrawer, withQuery } from "@/kit/admin";
import { findPacks } from "./packs";
import { SCREEN } from "./screens";
import { findServices, getService, SERVICE_STATES } from "./services";

/** Shows the form that the URL's query names. */
export async function Drawers({ t, query, act }: AdminScreenProps): Promise<ReactNode> {
  const service = query.service ? await getService(query.service) : null;
  const field = (kind: "text" | "number", path: string): DrawerField => ({
    kind,
    path,
    label: t(`admin.fields.${path}`),
    hint: t.has(`admin.hints.${path}`) ? t(`admin.hints.${path}`) : undefined,
  });
  const shared = {
    done: t("admin.saved"),
    closeHref: withQuery(SCREEN, { service: service?.id, account: query.account }),
    secretWords: { title: t("admin.keyTitle"), warning: t("admin.keyWarning") },
  };

  if (query.variant) {
    const variant =
      (await db().variant.findUnique({ where: { id: parseId(query.variant) ?? 0 } })) ?? refuse("NOT_FOUND");
    const pack = (await findPacks()).find(({ variantId }) => variantId === variant.id);
    const choices = [
      { value: null, label: t("admin.noService") },
      ...(await findServices()).map((one) => ({ value: one.id, label: one.label })),
    ];
    return (
      <SpecDrawer
        {...shared}
        title={t("admin.sellAsCredits")}
        closeHref={`/admin/products/${variant.productId}`}
        fields={[
          { kind: "select", path: "serviceId", label: t("admin.service"), choices },
          { ...field("number", "credits"), kind: "number", isOptional: true },
        ]}
        initial={{ serviceId: pack?.serviceId ?? null, credits: pack?.credits ?? null }}
        save={act("setPack", variant.id)}
      />
    );
  }
  if (query.edit === "service") {
    const { label = "", name = "", privacyUrl = "", trial = "0", state = "test", version } = service ?? {};
    const choices = SERVICE_STATES.map((value) => ({ value, label: t(`admin.states.${value}`) }));
    return (
      <SpecDrawer
        {...shared}
        title={service?.label ?? t("admin.newService")}
        fields={[
          ...["label", "name", "privacyUrl"].map((path) => field("text", path)),
          field("number", "trial"),
          { kind: "select", path: "state", label: t("admin.state"), hint: t("admin.hints.state"), choices },
        ]}
        initial={{ label, name, privacyUrl, trial, state }}
        version={version}
        save={act("saveService", service?.id ?? null)}
      />
    );
  }
  if (!service) return null;
  switch (query.edit) {
    case "key":
      return (
        <SpecDrawer
          {...shared}
          title={t("admin.newKey")}
          fields={[]}
          initial={{}}
          save={act("renewKey", service.id)}
        >
          <Notice tone="caution">{t("admin.newKeyText")}</Notice>
        </SpecDrawer>
      );
    case "pack":
      return (
        <SpecDrawer
          {...shared}
          title={t("admin.addPack")}
          fields={[
            { ...field("text", "packName"), path: "name" },
            field("number", "credits"),
            field("number", "price"),
          ]}
          initial={{ name: "", credits: "100", price: "" }}
          save={act("addPack", service.id)}
        />
      );
    case "balance":
      return (
        <SpecDrawer
          {...shared}
          title={t("admin.adjust")}
          fields={[field("number", "amount"), field("text", "reason")]}
          initial={{ amount: "", reason: "" }}
          save={act("adjust", parseId(query.account))}
        />
      );
    default:
      return null;
  }
}
