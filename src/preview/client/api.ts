import type { GetResponses, SiteUpdate, Switches } from '../protocol';

interface UpdateListeners {
  onUpdate(update: SiteUpdate): void;
  onDisconnect(): void;
}

export const endpointUrl = (name: string): URL => new URL(name, import.meta.url);

export async function getJson<Name extends keyof GetResponses>(
  name: Name,
  query?: Record<string, string>,
): Promise<GetResponses[Name]> {
  const response = await request('GET', query ? `${name}?${new URLSearchParams(query)}` : name);
  return response.json();
}

export async function setSwitches(change: Switches): Promise<void> {
  await request('POST', 'switches', change);
}

export async function resetSwitches(): Promise<void> {
  await request('DELETE', 'switches');
}

/** Rejects with the server's error message. */
async function request(method: string, name: string, body?: unknown): Promise<Response> {
  const response = await fetch(endpointUrl(name), {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** A browser allows six connections to a server, so a hidden tab closes its own. */
export function subscribe({ onUpdate, onDisconnect }: UpdateListeners): void {
  let events: EventSource | undefined;
  const connect = (): void => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(endpointUrl('events'));
    events.onmessage = ({ data }: MessageEvent<string>) => onUpdate(JSON.parse(data));
    events.onerror = onDisconnect;
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}
