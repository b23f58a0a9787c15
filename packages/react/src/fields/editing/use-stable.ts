import { useCallback, useInsertionEffect, useRef } from 'react';

/** One function for all renders, which calls the newest `action`. */
export function useStable(action: () => void): () => void {
  const newest = useRef(action);
  // React resets a form after its action, before other effects have run.
  useInsertionEffect(() => {
    newest.current = action;
  });
  return useCallback(() => newest.current(), []);
}
