import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

/** Fades in late, so that a screen which comes quickly is not preceded by a flash. */
export function Loading(): ReactNode {
  return (
    <LoaderCircle
      size={24}
      className="m-auto animate-spin text-muted transition-opacity delay-300 starting:opacity-0"
    />
  );
}
