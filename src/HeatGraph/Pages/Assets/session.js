// Where the server is, and who is signed in. The token lasts as long as the browser's tab.

/** @type {{ root: string, clientId?: string, scope: string, authorizationEndpoint?: string, tokenEndpoint?: string }} */
export const site = { ...document.querySelector("main").dataset };

const key = `heatgraph${site.root}.token`;

export const token = () => sessionStorage.getItem(key);

/** @param {string} value As it was pasted, perhaps with its scheme or with line breaks. */
export const keepToken = value => sessionStorage.setItem(key, value.replace(/^\s*Bearer\s/i, "").replace(/[^\x21-\x7e]/g, ""));

export const forgetToken = () => sessionStorage.removeItem(key);

/** Takes the token of a sign-in link out of the address, before it can be copied or bookmarked. */
export function takeTokenFromAddress() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given !== null) {
    history.replaceState(null, "", location.pathname);
    keepToken(given);
  }
  return given !== null;
}
