/** A browser that blocks site data throws on any use of these. A setting then lasts until the page closes. */
type Area = 'localStorage' | 'sessionStorage';

const PREFIX = 'shoal.';

export function readSetting(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the value was stored. */
export function writeSetting(area: Area, name: string, value: string | undefined): boolean {
  try {
    if (value === undefined) window[area].removeItem(PREFIX + name);
    else window[area].setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

export function settingNames(area: Area): string[] {
  try {
    return Object.keys(window[area]).flatMap((key) =>
      key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
    );
  } catch {
    return [];
  }
}
