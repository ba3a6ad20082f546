import { useMemo, useSyncExternalStore } from 'react';

export const STEPS = ['school', 'rules', 'build', 'timetable', 'print', 'compare'] as const;

export type Step = (typeof STEPS)[number];

/** `#/school/teachers?focus=t1` is step `school`, section `teachers`. The start screen has no step. */
export interface Route {
  readonly step?: Step;
  readonly section?: string;
  readonly query: URLSearchParams;
}

type Query = Readonly<Record<string, string | undefined>>;

function split(hash: string): { path: string; query: URLSearchParams } {
  const [path, ...query] = hash.replace(/^#\/?/, '').split('?');
  return { path, query: new URLSearchParams(query.join('?')) };
}

export function parseRoute(hash: string): Route {
  const { path, query } = split(hash);
  const [step, section] = path.split('/');
  return { step: STEPS.find((each) => each === step), section: section || undefined, query };
}

/** `href('school/teachers', { focus: id })` */
export function href(path: string, query: Query = {}): string {
  const entries = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return `#/${path}${entries.length > 0 ? `?${new URLSearchParams(entries)}` : ''}`;
}

export function navigate(to: string, { replace = false } = {}): void {
  if (to === location.hash) return;
  // The browser's own event comes a task later, too late for a control whose value is in the address.
  history[replace ? 'replaceState' : 'pushState'](null, '', to);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** Changes the given parameters (undefined removes one). It adds to Back only if asked. */
export function setQuery(changes: Query, { replace = true } = {}): void {
  const { path, query } = split(location.hash);
  navigate(href(path, { ...Object.fromEntries(query), ...changes }), { replace });
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

export const useStep = (): Step | undefined =>
  useSyncExternalStore(subscribe, () => parseRoute(location.hash).step);
