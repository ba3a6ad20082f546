import { UNSTABLE_ToastQueue as ToastQueue } from 'react-aria-components';

interface ToastOptions {
  /** An error (`must`) stays until it is closed. */
  readonly tone?: 'good' | 'must';
  readonly action?: { readonly label: string; readonly onPress: () => void };
}

const SHOWN_MS = 6_000;

export const toasts = new ToastQueue<ToastOptions & { text: string }>({ maxVisibleToasts: 3 });

export function toast(text: string, options: ToastOptions = {}): void {
  for (const { key, content } of toasts.visibleToasts) if (content.text === text) toasts.close(key);
  toasts.add({ text, ...options }, { timeout: options.tone === 'must' ? undefined : SHOWN_MS });
}
