import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { cx } from './cx';
import { Tooltip } from './Tooltip';

const BASE =
  'inline-flex shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap select-none data-disabled:pointer-events-none data-disabled:opacity-45';

const VARIANTS = {
  primary: 'bg-accent text-on-accent hover:bg-accent-strong',
  secondary: 'border border-edge bg-surface text-ink hover:bg-sunken',
  quiet: 'text-muted hover:bg-ink/6 hover:text-ink',
  danger: 'bg-must text-surface hover:opacity-90',
};
const SIZES = { sm: 'h-7 px-2 text-xs', md: 'h-8 px-3 text-sm', lg: 'h-11 px-5 text-base' };
const SQUARES = { sm: 'size-7', md: 'size-8', lg: 'size-11' };
const ICON_SIZES = { sm: 14, md: 16, lg: 18 };

interface Look {
  readonly variant?: keyof typeof VARIANTS;
  readonly size?: keyof typeof SIZES;
  readonly icon?: LucideIcon;
  readonly className?: string;
  readonly children?: ReactNode;
}

type ButtonProps = Omit<ComponentProps<typeof AriaButton>, keyof Look> & Look;

export function Button({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={cx(BASE, VARIANTS[variant], SIZES[size], className)}>
      {props.isPending ? (
        <LoaderCircle size={ICON_SIZES[size]} className="animate-spin" />
      ) : (
        Icon && <Icon size={ICON_SIZES[size]} />
      )}
      {children}
    </AriaButton>
  );
}

export function LinkButton({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<'a'> & Look): ReactNode {
  return (
    <a {...props} className={cx(BASE, VARIANTS[variant], SIZES[size], className)}>
      {Icon && <Icon size={ICON_SIZES[size]} />}
      {children}
    </a>
  );
}

type IconButtonProps = Omit<ButtonProps, 'children'> & { readonly icon: LucideIcon; readonly label: string };

export function IconButton({
  variant = 'quiet',
  size = 'md',
  icon: Icon,
  label,
  className,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label}>
      <AriaButton
        {...props}
        aria-label={label}
        className={cx(BASE, VARIANTS[variant], SQUARES[size], className)}
      >
        <Icon size={ICON_SIZES[size]} />
      </AriaButton>
    </Tooltip>
  );
}
