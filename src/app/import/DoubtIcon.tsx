import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';

/** `must` for what was lost, `wish` for what was guessed. */
export type DoubtTone = 'must' | 'wish';

export function DoubtIcon({ tone }: { tone: DoubtTone }): ReactNode {
  const { preview } = useMessages().sheets;
  return tone === 'must' ? (
    <CircleAlert size={14} role="img" aria-label={preview.lost} className="shrink-0 text-must" />
  ) : (
    <TriangleAlert size={14} role="img" aria-label={preview.guessed} className="shrink-0 text-wish" />
  );
}
