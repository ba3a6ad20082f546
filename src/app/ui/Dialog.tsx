import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { IconButton } from './Button';
import { cx } from './cx';

const WIDTHS = { sm: 'max-w-md', md: 'max-w-xl', lg: 'max-w-3xl', xl: 'max-w-6xl' };

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly size?: keyof typeof WIDTHS;
  readonly role?: 'dialog' | 'alertdialog';
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not close it: it may hold typing. */
export function Dialog({ title, onClose, size = 'md', role, footer, children }: Props): ReactNode {
  const { shell } = useMessages();
  return (
    <ModalOverlay
      data-modal
      isOpen
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-center justify-center bg-black/40 p-4 print:hidden"
    >
      <Modal className={cx('floating flex max-h-full w-full rounded-xl', WIDTHS[size])}>
        <AriaDialog role={role} className="relative flex min-w-0 flex-1 flex-col outline-none">
          <Heading slot="title" className="pt-4 pr-14 pb-2 pl-5 text-base font-semibold wrap-anywhere">
            {title}
          </Heading>
          <div className="min-h-0 overflow-auto px-5 pt-1 pb-5">{children}</div>
          {footer && (
            <div className="flex flex-wrap items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>
          )}
          <IconButton icon={X} label={shell.close} onPress={onClose} className="absolute top-3 right-3" />
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
