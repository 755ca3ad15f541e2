export const endpoint = (name) => new URL(name, import.meta.url);

/** Rejects with the server's own words. */
export async function ask(name, method = 'GET', value) {
  const response = await fetch(endpoint(name), {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(value),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** A browser allows six connections to a server, so a hidden tab gives its own up. */
export function listen({ onState, onLost }) {
  let events;
  const connect = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(endpoint('events'));
    events.onmessage = ({ data }) => onState(JSON.parse(data));
    events.onerror = onLost;
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}
