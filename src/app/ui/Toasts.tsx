import { CircleAlert, CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import { useMessages } from '../store/preferences';
import { Button, IconButton } from './Button';
import { toasts } from './toast';

export function Toasts(): ReactNode {
  const { shell } = useMessages();
  return (
    <ToastRegion
      queue={toasts}
      className="fixed bottom-4 left-1/2 z-60 flex w-max max-w-[min(36rem,92vw)] -translate-x-1/2 flex-col-reverse items-center gap-2 outline-none print:hidden"
    >
      {({ toast }) => {
        const { text, tone, action } = toast.content;
        return (
          <Toast toast={toast} className="floating flex items-center gap-2 py-1.5 pr-1.5 pl-3.5">
            {tone === 'good' && <CircleCheck size={16} className="text-good" />}
            {tone === 'must' && <CircleAlert size={16} className="text-must" />}
            <ToastContent className="min-w-0 py-1 wrap-anywhere">
              <Text slot="title">{text}</Text>
            </ToastContent>
            {action && (
              <Button
                size="sm"
                onPress={() => {
                  toasts.close(toast.key);
                  action.onPress();
                }}
              >
                {action.label}
              </Button>
            )}
            <IconButton slot="close" size="sm" icon={X} label={shell.dismiss} />
          </Toast>
        );
      }}
    </ToastRegion>
  );
}
