import { CircleCheck, Info, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Banner } from '../ui/Banner';
import { Disclosure } from '../ui/Disclosure';
import { FindingList } from './FindingList';
import { useDiagnosis, type LiveDiagnosis } from './useDiagnosis';

function NoObstacle({ found }: { readonly found?: LiveDiagnosis }): ReactNode {
  const { diagnosis } = useMessages();
  const [Icon, look, text] = !found
    ? [LoaderCircle, 'animate-spin', diagnosis.checking]
    : found.failed
      ? [Info, '', diagnosis.notChecked]
      : [CircleCheck, 'text-good', diagnosis.noObstacle];
  return (
    <p role="status" className="flex min-h-8 items-center gap-1.5 text-muted">
      <Icon size={15} className={look} />
      {text}
    </p>
  );
}

/** Whether the open school can be timetabled, kept up to date as it is edited. */
export function DiagnosisPanel(): ReactNode {
  const { diagnosis } = useMessages();
  const found = useDiagnosis();
  if (found?.school.lessons.length === 0) return null;
  return (
    <section
      aria-label={diagnosis.title}
      className="flex shrink-0 flex-wrap items-start gap-x-6 print:hidden"
    >
      {found?.proofs.length ? (
        <Banner tone="must" title={diagnosis.impossible(found.proofs.length)} className="w-full">
          <FindingList school={found.school} findings={found.proofs} />
        </Banner>
      ) : (
        <NoObstacle found={found} />
      )}
      {found && found.warnings.length > 0 && (
        <Disclosure title={diagnosis.warnings(found.warnings.length)} className="min-w-64 flex-1">
          <div className="pl-5">
            <FindingList school={found.school} findings={found.warnings} />
          </div>
        </Disclosure>
      )}
    </section>
  );
}
