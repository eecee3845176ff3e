/** @param {Response} response */
function cookiesOf(response) {
  return response.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
}

/**
 * @param {string} origin
 * @param {{ email: string, password: string }} user
 * @returns {Promise<string>} The Cookie header of a browser that has signed in.
 */
export async function signIn(origin, user) {
  const csrf = await fetch(`${origin}/api/auth/csrf`);
  const signedIn = await fetch(`${origin}/api/auth/callback/credentials`, {
    method: "POST",
    body: new URLSearchParams({ ...user, ...(await csrf.json()) }),
    headers: { cookie: cookiesOf(csrf) },
    redirect: "manual",
  });
  return cookiesOf(signedIn);
}
