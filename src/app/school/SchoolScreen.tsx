import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { ScreenHeader } from '../ui/ScreenHeader';

export default function SchoolScreen(): ReactNode {
  return <ScreenHeader title={useMessages().shell.steps.school} />;
}
