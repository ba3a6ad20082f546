import type { ReactNode } from 'react';
import type { Comparison } from '../../school/comparison';
import { fingerprintOf } from '../../school/comparisons';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { Banner } from '../ui/Banner';

/** What to know before trusting a comparison's figures. */
export function Notices({ comparison }: { comparison: Comparison }): ReactNode {
  const { compare } = useMessages();
  const school = useSchool();
  const { crashes, schoolFingerprint } = comparison;
  return (
    <>
      {crashes.length > 0 && <Banner tone="must">{compare.crashes(crashes)}</Banner>}
      {schoolFingerprint !== fingerprintOf(school) && <Banner tone="wish">{compare.schoolChanged}</Banner>}
      {school.skipped.length > 0 && <Banner tone="wish">{compare.validInPart}</Banner>}
    </>
  );
}
