import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { IconButton } from './Button';
import { cx } from './cx';
import { TONES, type Tone } from './tone';

const ICONS = { must: CircleAlert, wish: TriangleAlert, good: CircleCheck, info: Info, neutral: Info };

/** For a banner that spans the window under the header. */
export const STRIP = 'shrink-0 rounded-none! border-x-0 border-t-0 px-5! py-1! print:hidden';

interface Props {
  readonly tone?: Tone;
  readonly title?: ReactNode;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Banner({ tone = 'info', title, actions, onDismiss, className, children }: Props): ReactNode {
  const { shell } = useMessages();
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'must' ? 'alert' : 'status'}
      className={cx(
        'flex items-start gap-2.5 rounded-lg border border-current/20 px-3 py-1.5',
        TONES[tone],
        className,
      )}
    >
      <Icon size={16} className="mt-1.5" />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 gap-y-1">
        <div className="min-w-0 flex-1 basis-56 py-1 wrap-break-word text-ink">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
      {onDismiss && (
        <IconButton icon={X} size="sm" label={shell.dismiss} onPress={onDismiss} className="-mr-1.5" />
      )}
    </div>
  );
}
