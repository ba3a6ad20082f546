/** What a colour means: a broken must or an error, an unmet wish or a warning, all well, or just news. */
export type Tone = 'must' | 'wish' | 'good' | 'info' | 'neutral';

export const TONES: Record<Tone, string> = {
  must: 'bg-must-soft text-must',
  wish: 'bg-wish-soft text-wish',
  good: 'bg-good-soft text-good',
  info: 'bg-accent-soft text-accent',
  neutral: 'bg-sunken text-muted',
};
