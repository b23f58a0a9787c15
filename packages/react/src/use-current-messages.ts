import { wrongType } from '@x/base';
import type { SerializedMessages } from '@x/catalog-runtime';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';

type Source<T> = T | SerializedMessages;

export interface MessagesProviderProps<T> {
  /**
   * What `load` gives, awaited or not. While a promise is pending, the messages before it stay on the page. From a
   * server component, pass what `serializeMessages` gives.
   */
  readonly messages: Source<T> | PromiseLike<Source<T>>;
  /** For serialized messages: the `restore` that their bundle exports. It refuses those of another bundle. */
  readonly restore?: ((serialized: never) => T) | undefined;
  /** Shown until the first messages have loaded. */
  readonly fallback?: ReactNode;
  /** Hears that loading failed, and the messages before stay. Without it, the error goes to an error boundary. */
  readonly onError?: ((error: unknown) => void) | undefined;
  readonly children?: ReactNode;
}

/** The newest messages that are ready, if any. */
export function useCurrentMessages<T>({ messages, restore, onError }: MessagesProviderProps<T>): T | undefined {
  if (Object(messages) !== messages) throw wrongType('messages', 'what load or serializeMessages gives', messages);
  const source = useSettled(messages, onError);
  return useMemo(() => {
    if (source === undefined || typeof source === 'function') return source;
    if (typeof restore === 'function') return restore(source as never);
    throw wrongType('For serialized messages, restore', 'the function that their bundle exports', restore);
  }, [source, restore]);
}

/** Does not suspend: a promise that is made while rendering would be lost with that render, and made anew for ever. */
function useSettled<Value>(
  given: Value | PromiseLike<Value>,
  onError: ((error: unknown) => void) | undefined,
): Value | undefined {
  const [settled, setSettled] = useState<{ readonly value?: Value; readonly failure?: { error: unknown } }>({});
  const latestOnError = useRef(onError);
  useEffect(() => {
    latestOnError.current = onError;
  });

  useEffect(() => {
    if (!isPromise(given)) return setSettled({ value: given });
    // A slow locale must not replace one that was chosen after it.
    let isLatest = true;
    given.then(
      (value) => {
        if (isLatest) setSettled({ value });
      },
      (error: unknown) => {
        if (!isLatest) return;
        if (latestOnError.current) latestOnError.current(error);
        else setSettled({ failure: { error } });
      },
    );
    return () => {
      isLatest = false;
    };
  }, [given]);

  if (settled.failure) throw settled.failure.error;
  return isPromise(given) ? settled.value : given;
}

function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>>).then === 'function';
}
