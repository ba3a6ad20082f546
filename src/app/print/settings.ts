import { useState } from 'react';
import * as z from 'zod/mini';
import { DEFAULT_PAGE_OPTIONS as DEFAULTS } from '../../formats/paper/job';
import { readSetting, writeSetting } from '../store/local-setting';
import { useSchoolId } from '../store/project';

export const WHATS = ['weeks', 'wall', 'changes'] as const;

/** With no ids, all of them. */
const choice = (printed: boolean): z.ZodMiniType<{ printed: boolean; ids: string[] }> =>
  z.catch(z.object({ printed: z.boolean(), ids: z.array(z.string()) }), { printed, ids: [] });

/** What is missing from storage, or is damaged there, takes its default. */
const settingsSchema = z.object({
  what: z.catch(z.enum(WHATS), 'weeks'),
  class: choice(true),
  teacher: choice(true),
  room: choice(false),
  perPage: z.catch(z.literal([1, 2, 4]), 1),
  paper: z.catch(z.enum(['A4', 'A3', 'Letter']), DEFAULTS.paper),
  colour: z.catch(z.boolean(), DEFAULTS.colour),
  schoolName: z.catch(z.boolean(), DEFAULTS.schoolName),
  clockTimes: z.catch(z.boolean(), DEFAULTS.clockTimes),
  title: z.catch(z.string(), ''),
  /** Until it is set, the first day of term. */
  validFrom: z.catch(z.optional(z.string()), undefined),
});

export type PrintSettings = z.infer<typeof settingsSchema>;
export type ChangeSettings = (changes: Partial<PrintSettings>) => void;

export function parseSettings(stored = '{}'): PrintSettings {
  try {
    return settingsSchema.parse(JSON.parse(stored));
  } catch {
    return settingsSchema.parse({});
  }
}

/** Each school has its own, kept on this device. */
export function usePrintSettings(): [PrintSettings, ChangeSettings] {
  const name = `print.${useSchoolId()}`;
  const [settings, setSettings] = useState(() => parseSettings(readSetting('localStorage', name)));
  function change(changes: Partial<PrintSettings>): void {
    const changed = { ...settings, ...changes };
    setSettings(changed);
    writeSetting('localStorage', name, JSON.stringify(changed));
  }
  return [settings, change];
}
