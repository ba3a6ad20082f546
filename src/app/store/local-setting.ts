/** A browser that blocks site data throws on any use of these. A setting then lasts until the page closes. */
type Area = 'localStorage' | 'sessionStorage';

export function readSetting(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(`shoal.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the value was stored. */
export function writeSetting(area: Area, name: string, value: string | undefined): boolean {
  try {
    if (value === undefined) window[area].removeItem(`shoal.${name}`);
    else window[area].setItem(`shoal.${name}`, value);
    return true;
  } catch {
    return false;
  }
}
