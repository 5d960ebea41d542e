// Requests to Redd. Paths are relative, as the page's base holds the token.

/** Resolves to the answer's JSON, or rejects with an Error whose message is for the user. */
export async function request(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch (error) {
    if (error.name === 'AbortError') throw error;
    throw new Error('Redd is no longer running. Start it again, and open the address that it prints.', { cause: error });
  }
  if (response.ok) return response.json();
  if (response.status === 403) throw new Error('Redd has been started again. Open the new address that it printed.');
  const refusal = await response.json().catch(() => ({}));
  throw Object.assign(new Error(refusal.message ?? `Redd could not do that (${response.status}).`), refusal);
}

/** Sends a question as JSON. */
export function call(path, question, signal) {
  return request(path, { method: 'POST', body: JSON.stringify(question), signal });
}
