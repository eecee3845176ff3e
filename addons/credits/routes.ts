import { z } from "zod";
import {
  type AddonRoute,
  addonText,
  answerJsonRpc,
  describeProblem,
  findSite,
  originOf,
  ownCustomerId,
  parseInput,
  Prisma,
  problemsOf,
  refuse,
  refuseWith,
  text,
} from "@/kit";
import { ensureAccount, renewToken } from "./accounts";
import { authorizeHold, availableTo, settleHold } from "./holds";
import { findServices, getService, type Service, serviceWithKey } from "./services";

export const ACCOUNT_PAGE = "/my/credits";

type Params = Record<string, unknown>;

/** Odoo's exception names. Clients tell errors apart by the part after the last dot. */
const ERRORS = {
  insufficientCredits: "odoo.addons.iap.tools.iap_tools.InsufficientCreditError",
  access: "odoo.exceptions.AccessError",
  user: "odoo.exceptions.UserError",
  fault: "builtins.Exception",
};

class TooLittle extends Error {}

const CALLS: Record<string, (params: Params, request: Request) => Promise<unknown>> = {
  async authorize(params, request) {
    const service = await serviceWithKey(params.key);
    const outcome = await authorizeHold(service, params);
    if ("token" in outcome) return outcome.token;
    const origin = originOf(await findSite(request.headers.get("host")));
    const figures = { credit: Number(outcome.wanted), available: Number(outcome.available) };
    throw new TooLittle(
      JSON.stringify({
        ...figures,
        service_name: service.name,
        title: service.label,
        url: origin + ACCOUNT_PAGE,
      }),
    );
  },
  capture: (params) => settle("captured", params),
  cancel: (params) => settle("cancelled", params),
  async balance(params) {
    const { service_name: name, account_token: token } = parseInput(
      z.object({ service_name: text(60), account_token: text(200) }),
      params,
    );
    const [service] = await findServices(Prisma.sql`name = ${name}`);
    return Number(await availableTo(service ?? refuse("UNKNOWN_REFERENCE", "service_name"), token));
  },
};

async function settle(state: "captured" | "cancelled", params: Params): Promise<object> {
  const settled = await settleHold(await serviceWithKey(params.key), state, params);
  return { ...settled, credit: Number(settled.credit) };
}

function errorData(error: unknown): { name: string; message: string } {
  if (error instanceof TooLittle) return { name: ERRORS.insufficientCredits, message: error.message };
  const [problem] = problemsOf(error);
  if (problem.code === "UNAUTHENTICATED")
    return { name: ERRORS.access, message: addonText("credits", "en")("wrongKey") };
  const message = [problem.field, describeProblem(problem)].filter(Boolean).join(": ");
  return { name: problem.code === "FAULT" ? ERRORS.fault : ERRORS.user, message };
}

/** Sends a customer's form back to their page. */
function accountRoute(
  name: string,
  work: (service: Service, customerId: number) => Promise<unknown>,
): AddonRoute {
  return {
    methods: ["POST"],
    path: `${ACCOUNT_PAGE}/:service/${name}`,
    access: "signedIn",
    async handle({ actor, params }) {
      const service = await getService(params.service);
      if (service.state === "closed") refuseWith("credits", "closed");
      await work(service, ownCustomerId(actor));
      // Relative, so that it keeps the form's language prefix.
      return new Response(null, { status: 303, headers: { location: "../../credits" } });
    },
  };
}

export const routes: AddonRoute[] = [
  ...Object.entries(CALLS).map(([name, call]): AddonRoute => ({
    methods: ["POST"],
    path: `/iap/1/${name}`,
    access: "public",
    maxBodyBytes: 2 ** 16,
    handle: async ({ request, text: body }) =>
      answerJsonRpc(body, (params) => call(params, request), errorData),
  })),
  accountRoute("open", ensureAccount),
  accountRoute("token", renewToken),
];
