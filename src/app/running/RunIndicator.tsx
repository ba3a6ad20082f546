import { LoaderCircle } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { href, useStep } from '../store/route';
import { useActivities } from './activities';
import { recover } from './parcel';

/** Leads back to a run from any other screen, and brings back what a reload cut off. */
export default function RunIndicator(): ReactNode {
  const { build, compare } = useMessages();
  const schoolId = useSchoolId();
  const step = useStep();
  const activity = useActivities(({ job, comparison }) =>
    [job, comparison].find((each) => each && each.schoolId === schoolId && each.step !== step),
  );
  useEffect(() => {
    if (schoolId) void recover(schoolId);
  }, [schoolId]);
  if (!activity) return null;
  return (
    <a
      href={href(activity.section ? `${activity.step}/${activity.section}` : activity.step)}
      className="flex h-7 shrink-0 items-center gap-1.5 rounded-full bg-accent-soft px-2.5 text-xs font-medium text-accent tabular-nums"
    >
      <LoaderCircle size={13} className="animate-spin" />
      <span className="max-xl:sr-only">
        {activity.step === 'compare' ? build.run.comparing : build.run.building}
      </span>
      {compare.percent(activity.done)}
    </a>
  );
}
