import { Sheet } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';

const ImportDialog = lazy(() => import('./ImportDialog'));

export function ImportButton(): ReactNode {
  const { dialog } = useMessages().sheets;
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Sheet} onPress={() => setOpen(true)}>
        {dialog.open}
      </Button>
      <Suspense>{isOpen && <ImportDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
