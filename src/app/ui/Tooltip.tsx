import type { ReactNode } from 'react';
import { Tooltip as AriaTooltip, TooltipTrigger } from 'react-aria-components';

/** `children` is one focusable react-aria element, such as a `Button`. */
export function Tooltip({ text, children }: { text: ReactNode; children: ReactNode }): ReactNode {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      {children}
      <AriaTooltip
        offset={6}
        className="pointer-events-none max-w-72 rounded-md bg-ink px-2 py-1 text-xs text-surface print:hidden"
      >
        {text}
      </AriaTooltip>
    </TooltipTrigger>
  );
}
