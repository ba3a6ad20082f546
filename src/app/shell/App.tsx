import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { StartScreen } from '../start/StartScreen';
import { useLanguage } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { useStep, type Step } from '../store/route';
import { useQuestion } from '../ui/confirm';
import { QuestionDialog } from '../ui/QuestionDialog';
import { Toasts } from '../ui/Toasts';
import { Header } from './Header';

const SCREENS: Record<Step, ComponentType> = {
  school: lazy(() => import('../school/SchoolScreen')),
  rules: lazy(() => import('../rules/RulesScreen')),
  build: lazy(() => import('../build/BuildScreen')),
  timetable: lazy(() => import('../timetable/TimetableScreen')),
  print: lazy(() => import('../print/PrintScreen')),
  compare: lazy(() => import('../compare/CompareScreen')),
};

export function App(): ReactNode {
  const step = useStep();
  const schoolId = useSchoolId();
  const { question } = useQuestion();
  const Screen = step && schoolId ? SCREENS[step] : StartScreen;
  return (
    <I18nProvider locale={useLanguage()}>
      <div className="flex h-dvh flex-col print:block print:h-auto">
        <Header />
        <main className="relative flex min-h-0 flex-1 flex-col overflow-auto print:block print:overflow-visible">
          <Suspense>
            <Screen key={schoolId} />
          </Suspense>
        </main>
      </div>
      {question && <QuestionDialog question={question} />}
      <Toasts />
    </I18nProvider>
  );
}
