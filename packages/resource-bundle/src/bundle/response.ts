import { tryDecode } from '../decode.js';
import { findEncoding, LATIN_1 } from '../encoding.js';

/** What is used of a `Response`. */
export interface FetchResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface Download {
  readonly bytes: Uint8Array;
  /** What the response says that the bytes are, where that is to be believed. */
  readonly encoding: string | undefined;
}

/** A web stream, or the Node stream that some clients give. */
interface Body {
  cancel?(): Promise<void>;
  destroy?(): void;
}

export function isResponse(content: unknown): content is FetchResponse {
  return typeof (content as Partial<FetchResponse> | null)?.arrayBuffer === 'function' && 'status' in Object(content);
}

/** `undefined` if the response says that there is no such file. */
export async function download(
  response: FetchResponse,
  name: string,
  absentStatuses: readonly number[] = [404],
): Promise<Download | undefined> {
  const { status } = response;
  const type = response.headers.get('content-type') ?? '';
  // The server of a single-page app answers every unknown path with its page.
  if (status === 200 && !type.startsWith('text/html')) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { bytes, encoding: encodingBy(type, bytes) };
  }
  release(response);
  if (status === 200 || absentStatuses.includes(status)) return undefined;
  const mend = `If this server means by it that there is no such file, pass absentStatuses: [${[...absentStatuses, status].join(', ')}]`;
  const error = new Error(`Loading ${name} failed with HTTP status ${status}. ${mend}`);
  throw Object.assign(error, { code: 'BUNDLE_LOAD_FAILED', status });
}

/** A body that nobody reads holds its connection open. */
function release(response: FetchResponse): void {
  const { body } = response as { body?: Body | null };
  // A stream that the loader has read refuses, and holds nothing.
  body?.cancel?.().catch(() => undefined);
  body?.destroy?.();
}

/** Servers add their default charset to every file, whatever it holds, so the bytes can overrule the header. */
function encodingBy(contentType: string, bytes: Uint8Array): string | undefined {
  const charset = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1];
  const declared = charset === undefined ? undefined : findEncoding(charset);
  if (declared === undefined || declared === 'utf-8') return undefined;
  const isUtf8 = tryDecode('utf-8', bytes) !== undefined;
  // Any bytes are valid in these two. On the web the first name means the second.
  if (declared === LATIN_1 || declared === 'windows-1252') return isUtf8 ? undefined : 'windows-1252';
  return isUtf8 && tryDecode(declared, bytes) === undefined ? undefined : declared;
}
