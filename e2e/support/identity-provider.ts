import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { exportJWK, generateKeyPair, SignJWT } from "jose";

/** An OpenID Connect provider on loopback, which signs everyone in as the person in `claims`. */
export async function identityProvider(claims: object) {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  let nonce = "";
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, issuer);
    const json = (body: object) =>
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
    if (pathname === "/authorize") {
      nonce = searchParams.get("nonce")!;
      const back = new URLSearchParams({ code: "code", state: searchParams.get("state")! });
      return response.writeHead(302, { location: `${searchParams.get("redirect_uri")}?${back}` }).end();
    }
    if (pathname === "/keys") return json({ keys: [await exportJWK(publicKey)] });
    if (pathname === "/token") {
      const token = new SignJWT({ ...claims, nonce })
        .setProtectedHeader({ alg: "RS256" })
        .setIssuer(issuer)
        .setAudience("shop");
      return json({
        access_token: "token",
        token_type: "bearer",
        id_token: await token.setIssuedAt().setExpirationTime("5m").sign(privateKey),
      });
    }
    const endpoints = {
      authorization_endpoint: "authorize",
      token_endpoint: "token",
      userinfo_endpoint: "user",
      jwks_uri: "keys",
    };
    return json({
      issuer,
      ...Object.fromEntries(Object.entries(endpoints).map(([name, path]) => [name, `${issuer}/${path}`])),
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { issuer, close: () => server.close() };
}
