import { lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { KeepingNotices } from '../keeping/KeepingNotices';
import { usePointsDialog } from '../keeping/points-dialog';
import { FileOpener } from '../start/FileOpener';
import { StartScreen } from '../start/StartScreen';
import { useLanguage, useMessages } from '../store/preferences';
import { useOpenSchool, useSchoolId } from '../store/project';
import { useStep, type Step } from '../store/route';
import { useQuestion } from '../ui/confirm';
import { QuestionDialog } from '../ui/QuestionDialog';
import { Toasts } from '../ui/Toasts';
import { Crash } from './Crash';
import { ErrorBoundary } from './ErrorBoundary';
import { Header } from './Header';
import { ImportNotices } from './ImportNotices';
import { Loading } from './Loading';

const SCREENS: Record<Step, ComponentType> = {
  school: lazy(() => import('../school/SchoolScreen')),
  rules: lazy(() => import('../rules/RulesScreen')),
  build: lazy(() => import('../build/BuildScreen')),
  timetable: lazy(() => import('../timetable/TimetableScreen')),
  print: lazy(() => import('../print/PrintScreen')),
  compare: lazy(() => import('../compare/CompareScreen')),
};
const RestorePointsDialog = lazy(() => import('../keeping/RestorePointsDialog'));

const crash = (error: Error, retry: () => void): ReactNode => <Crash error={error} retry={retry} />;

export function App(): ReactNode {
  return (
    <I18nProvider locale={useLanguage()}>
      <div className="flex h-dvh flex-col print:block print:h-auto">
        <ErrorBoundary fallback={crash}>
          <Header />
          <KeepingNotices />
          <CurrentScreen />
          <FileOpener />
          <Dialogs />
        </ErrorBoundary>
      </div>
      <Toasts />
    </I18nProvider>
  );
}

function CurrentScreen(): ReactNode {
  const { shell } = useMessages();
  const [asked, schoolId] = [useStep(), useSchoolId()];
  const step = schoolId ? asked : undefined;
  const Screen = step ? SCREENS[step] : StartScreen;
  const name = useOpenSchool((state) => state.project?.school.name);
  useEffect(() => {
    document.title = [step && shell.steps[step], step && name, shell.product].filter(Boolean).join(' · ');
  }, [shell, step, name]);
  return (
    <>
      {step && <ImportNotices />}
      <main
        key={step && `${schoolId}/${step}`}
        className="relative flex min-h-0 flex-1 flex-col overflow-auto print:block print:overflow-visible"
      >
        <ErrorBoundary fallback={crash}>
          <Suspense fallback={<Loading />}>
            <Screen />
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}

function Dialogs(): ReactNode {
  const { school } = usePointsDialog();
  const { question } = useQuestion();
  return (
    <>
      <Suspense>{school && <RestorePointsDialog school={school} />}</Suspense>
      {question && <QuestionDialog question={question} />}
    </>
  );
}
