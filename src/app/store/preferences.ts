import { create } from 'zustand';
import type { Messages } from '../../messages/messages';
import type { Language } from '../../messages/wording';
import { readSetting, writeSetting } from './local-setting';

/** Only the language in use is loaded. */
const LOADERS: Record<Language, () => Promise<Messages>> = {
  en: async () => (await import('../../messages/en')).en,
  el: async () => (await import('../../messages/el')).el,
};

export const THEMES = ['system', 'light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];

interface Preferences {
  readonly language: Language;
  readonly messages: Messages;
  readonly theme: Theme;
  readonly isDark: boolean;
}

/** Filled by `loadPreferences` before anything is drawn. */
const usePreferences = create<Preferences>(() => ({}) as Preferences);

export const useMessages = (): Messages => usePreferences((state) => state.messages);
export const getMessages = (): Messages => usePreferences.getState().messages;
export const useLanguage = (): Language => usePreferences((state) => state.language);
export const getLanguage = (): Language => usePreferences.getState().language;
export const useTheme = (): Theme => usePreferences((state) => state.theme);
/** For what CSS cannot reach, such as a canvas. */
export const useIsDark = (): boolean => usePreferences((state) => state.isDark);

const isLanguage = (code: string | undefined): code is Language => Object.hasOwn(LOADERS, code ?? '');

async function showLanguage(language: Language): Promise<void> {
  const messages = await LOADERS[language]();
  document.documentElement.lang = language;
  usePreferences.setState({ language, messages });
}

const darkSystem = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

function showTheme(theme: Theme): void {
  const isDark = theme === 'system' ? darkSystem().matches : theme === 'dark';
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  usePreferences.setState({ theme, isDark });
}

export async function setLanguage(language: Language): Promise<void> {
  writeSetting('localStorage', 'language', language);
  await showLanguage(language);
}

export function setTheme(theme: Theme): void {
  writeSetting('localStorage', 'theme', theme);
  showTheme(theme);
}

export async function loadPreferences(): Promise<void> {
  showTheme(THEMES.find((theme) => theme === readSetting('localStorage', 'theme')) ?? 'system');
  darkSystem().addEventListener('change', () => showTheme(usePreferences.getState().theme));
  const wanted = [
    readSetting('localStorage', 'language'),
    ...navigator.languages.map((tag) => tag.split('-')[0]),
  ];
  await showLanguage(wanted.find(isLanguage) ?? 'en');
}
