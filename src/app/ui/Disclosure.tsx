import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Disclosure as AriaDisclosure,
  Button,
  DisclosurePanel,
  type DisclosureProps,
} from 'react-aria-components';
import { cx } from './cx';

interface Props extends Pick<DisclosureProps, 'defaultExpanded' | 'isExpanded' | 'onExpandedChange'> {
  readonly title: ReactNode;
  readonly className?: string;
  /** Drawn only while open, so it may be long. */
  readonly children: ReactNode;
}

export function Disclosure({ title, className, children, ...props }: Props): ReactNode {
  return (
    <AriaDisclosure {...props} className={className}>
      {({ isExpanded }) => (
        <>
          <Button
            slot="trigger"
            className="flex min-h-8 w-full cursor-pointer items-center gap-1.5 rounded-md text-left font-medium"
          >
            <ChevronRight
              size={15}
              className={cx('text-muted transition-transform', isExpanded && 'rotate-90')}
            />
            {title}
          </Button>
          <DisclosurePanel>{isExpanded && children}</DisclosurePanel>
        </>
      )}
    </AriaDisclosure>
  );
}
