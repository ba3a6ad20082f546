import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { ScreenHeader } from '../ui/ScreenHeader';

export default function BuildScreen(): ReactNode {
  return <ScreenHeader title={useMessages().shell.steps.build} />;
}
