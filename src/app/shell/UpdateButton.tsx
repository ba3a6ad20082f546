import { CircleArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { Popover } from '../ui/Popover';
import { useOffline } from './offline';

/** In the header, where its arrival moves nothing that the user is working on. */
export function UpdateButton(): ReactNode {
  const words = useMessages().shell.update;
  const { update } = useOffline();
  if (!update) return null;
  return (
    <Popover
      label={words.ready}
      placement="bottom end"
      className="flex w-72 flex-col items-start gap-3"
      trigger={
        <Button size="sm" icon={CircleArrowUp}>
          {words.ready}
        </Button>
      }
    >
      <p>{words.about}</p>
      <Button variant="primary" onPress={() => void update()}>
        {words.now}
      </Button>
    </Popover>
  );
}
