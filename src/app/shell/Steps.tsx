import { ChartLine, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { href, STEPS, useStep, type Step } from '../store/route';

const IN_ORDER = STEPS.filter((step) => step !== 'compare');

export function Steps(): ReactNode {
  const { shell } = useMessages();
  return (
    <nav
      aria-label={shell.stepsLabel}
      className="flex items-center overflow-x-auto p-1 max-lg:order-last max-lg:w-full sm:justify-center"
    >
      <ol className="flex">
        {IN_ORDER.map((step, index) => (
          <li key={step} className="flex items-center">
            {index > 0 && <ChevronRight size={14} className="text-edge" />}
            <StepLink step={step} />
          </li>
        ))}
      </ol>
      <span className="mx-2 h-5 border-l" />
      <StepLink step="compare" icon={<ChartLine size={15} />} />
    </nav>
  );
}

function StepLink({ step, icon }: { step: Step; icon?: ReactNode }): ReactNode {
  const { shell } = useMessages();
  return (
    <a
      href={href(step)}
      aria-current={useStep() === step ? 'page' : undefined}
      className="flex h-8 items-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
    >
      {icon}
      {shell.steps[step]}
    </a>
  );
}
