import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Popover,
  Separator,
  type MenuItemProps,
  type PopoverProps,
} from 'react-aria-components';
import { cx } from './cx';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactNode;
  readonly placement?: PopoverProps['placement'];
  readonly children: ReactNode;
}

export function Menu({ trigger, placement, children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover offset={4} placement={placement} className="floating max-w-sm min-w-48 overflow-auto">
        <AriaMenu className="p-1 outline-none">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface ItemProps extends Omit<MenuItemProps, 'children' | 'className'> {
  readonly icon?: LucideIcon;
  readonly danger?: boolean;
  readonly children: string;
}

export function MenuItem({ icon: Icon, danger, children, ...props }: ItemProps): ReactNode {
  return (
    <AriaMenuItem textValue={children} {...props} className={cx('option', danger && 'text-must')}>
      {({ isSelected }) => (
        <>
          {Icon && <Icon size={15} className={danger ? undefined : 'text-muted'} />}
          <span className="flex-1 truncate">{children}</span>
          {isSelected && <Check size={14} className="text-accent" />}
        </>
      )}
    </AriaMenuItem>
  );
}

export const MenuSeparator = (): ReactNode => <Separator className="-mx-1 my-1 border-t" />;
