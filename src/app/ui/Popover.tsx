import type { ReactNode } from 'react';
import {
  Popover as AriaPopover,
  Dialog,
  DialogTrigger,
  type DialogProps,
  type PopoverProps,
} from 'react-aria-components';
import { cx } from './cx';

interface Props extends Pick<PopoverProps, 'placement' | 'isOpen' | 'onOpenChange'> {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactNode;
  readonly label: string;
  readonly className?: string;
  readonly children: DialogProps['children'];
}

export function Popover({
  trigger,
  label,
  placement = 'bottom start',
  isOpen,
  onOpenChange,
  className,
  children,
}: Props): ReactNode {
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={onOpenChange}>
      {trigger}
      <AriaPopover offset={6} placement={placement} className="floating overflow-auto">
        <Dialog aria-label={label} className={cx('p-3 outline-none', className)}>
          {children}
        </Dialog>
      </AriaPopover>
    </DialogTrigger>
  );
}
