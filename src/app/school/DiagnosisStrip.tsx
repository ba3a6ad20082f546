import type { ReactNode } from 'react';
import { DiagnosisPanel } from '../diagnosis/DiagnosisPanel';

/** At the screen's foot, so that a finding that comes or goes never moves the row being typed in. */
export function DiagnosisStrip(): ReactNode {
  return (
    <div className="max-h-[28vh] min-h-4 shrink-0 overflow-y-auto px-5 py-1.5 text-xs">
      <DiagnosisPanel />
    </div>
  );
}
