import { Languages, Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuSection } from 'react-aria-components';
import type { Language } from '../../messages/wording';
import {
  setLanguage,
  setTheme,
  THEMES,
  useIsDark,
  useLanguage,
  useMessages,
  useTheme,
} from '../store/preferences';
import { IconButton } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';

/** Each under its own name, so that it can be found from any other. */
const LANGUAGES: readonly (readonly [Language, string])[] = [
  ['en', 'English'],
  ['el', 'Ελληνικά'],
];
const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

export function PreferencesMenu(): ReactNode {
  const { shell } = useMessages();
  return (
    <div className="flex">
      <Menu placement="bottom end" trigger={<IconButton icon={Languages} label={shell.language} />}>
        <MenuSection aria-label={shell.language} selectionMode="single" selectedKeys={[useLanguage()]}>
          {LANGUAGES.map(([language, name]) => (
            <MenuItem
              key={language}
              id={language}
              lang={language}
              onAction={() => void setLanguage(language)}
            >
              {name}
            </MenuItem>
          ))}
        </MenuSection>
      </Menu>
      <Menu
        placement="bottom end"
        trigger={<IconButton icon={useIsDark() ? Moon : Sun} label={shell.theme} />}
      >
        <MenuSection aria-label={shell.theme} selectionMode="single" selectedKeys={[useTheme()]}>
          {THEMES.map((theme) => (
            <MenuItem key={theme} id={theme} icon={THEME_ICONS[theme]} onAction={() => setTheme(theme)}>
              {shell.themes[theme]}
            </MenuItem>
          ))}
        </MenuSection>
      </Menu>
    </div>
  );
}
