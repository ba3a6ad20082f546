import type { ReactNode } from 'react';
import { useJob } from '../../running/job';
import { JobProgress } from '../../running/JobProgress';

/** Floats over the screen, so that the grid does not jump when it comes and goes. */
export function ImproveProgress(): ReactNode {
  const job = useJob('improve');
  if (!job || job.result) return null;
  return (
    <div className="floating absolute top-12 right-5 z-10 w-lg max-w-[calc(100%-2.5rem)] p-4">
      <JobProgress job={job} />
    </div>
  );
}
