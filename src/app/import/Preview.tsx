import { useMemo, useState, type ReactNode } from 'react';
import { offerLayout } from '../../formats/sheet/layout';
import type { Renaming } from '../../formats/sheet/names';
import { DEFAULT_WEEK, schoolFrom, withoutExtension } from '../../formats/sheet/read';
import type { Choice } from '../../formats/sheet/reading';
import { withSchool } from '../../school/edits/settle';
import { totalHours } from '../../school/school';
import { keepRestorePoint } from '../keeping/restore-points';
import { createSchool } from '../keeping/schools';
import { useMessages } from '../store/preferences';
import { editProject, undo, useOpenSchool } from '../store/project';
import { href, navigate } from '../store/route';
import { Banner } from '../ui/Banner';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { toast } from '../ui/toast';
import { Destination, type Target } from './Destination';
import { DoubtList } from './DoubtList';
import { belongsTo, lacksColumns, tryReading, tryUpdate } from './plan';
import type { Loaded } from './sheet-worker';
import { SheetMapping } from './SheetMapping';
import type { Source } from './use-loaded';

interface Props {
  readonly file: File;
  readonly loaded: Loaded;
  readonly onSource: (source: Source | undefined) => void;
  readonly onClose: () => void;
}

/** When no sheet was understood, the likeliest is offered for the user to name its columns. */
function firstChoices(choices: readonly Choice[]): readonly Choice[] {
  if (choices.some(({ included }) => included)) return choices;
  const offered = choices.find(({ layout }) => layout) ?? choices[0];
  const layout = offered.layout ?? offerLayout(offered.table);
  return choices.map((choice) => (choice === offered ? { ...choice, layout, included: true } : choice));
}

export function Preview({ file, loaded, onSource, onClose }: Props): ReactNode {
  const { sheets, files, shell } = useMessages();
  const { preview, words } = sheets;
  const project = useOpenSchool((state) => state.project);
  const [choices, setChoices] = useState(() => firstChoices(loaded.choices));
  const [renamings, setRenamings] = useState<readonly Renaming[]>([]);
  const tried = useMemo(() => tryReading(choices, renamings), [choices, renamings]);
  const reading = tried.value;
  const [target, setTarget] = useState<Target>(() => ({
    ...DEFAULT_WEEK,
    kind: project && reading && belongsTo(project.school, reading) ? 'update' : 'new',
    name: withoutExtension(file.name),
    keepUnlisted: false,
  }));
  const { kind, keepUnlisted } = target;
  const update = useMemo(
    () =>
      project && reading && kind === 'update' ? tryUpdate(project, reading, keepUnlisted, words) : undefined,
    [project, reading, kind, keepUnlisted, words],
  );
  const problem = tried.problem ?? update?.problem;
  const roster = reading?.roster;
  const isReady = !problem && !choices.some(lacksColumns) && Boolean(roster?.lessons.length);

  async function accept(): Promise<void> {
    const after = update?.value?.after;
    const lessons = href('school/lessons');
    onClose();
    if (after) {
      await keepRestorePoint('import');
      editProject((current) => withSchool(current, after));
      navigate(lessons);
      toast(preview.updated, { action: { label: shell.undo, onPress: undo } });
    } else if (reading) {
      const name = target.name.trim() || withoutExtension(file.name);
      await createSchool(
        { school: schoolFrom(reading, { ...target, name, words }), timetables: [] },
        lessons,
      );
    }
  }

  const footer = (
    <>
      <p role="status" className="mr-auto font-medium max-lg:basis-full">
        {roster &&
          preview.summary(
            roster.classes.length,
            roster.teachers.length,
            roster.lessons.length,
            totalHours(roster.lessons),
          )}
      </p>
      <Button variant="quiet" onPress={() => onSource(undefined)}>
        {preview.another}
      </Button>
      <Button onPress={onClose}>{shell.cancel}</Button>
      <Button variant="primary" isDisabled={!isReady} onPress={accept}>
        {preview.accept[kind]}
      </Button>
    </>
  );
  return (
    <Dialog title={preview.title(file.name)} size="xl" onClose={onClose} footer={footer}>
      <div className="flex flex-col gap-4">
        <SheetMapping
          choices={choices}
          onChange={setChoices}
          doubts={reading}
          codePage={loaded.codePage}
          onCodePage={(codePage) => onSource({ file, codePage })}
        />
        {problem && <Banner tone="must">{files.problem(problem)}</Banner>}
        <div className="grid gap-x-8 gap-y-4 md:grid-cols-[3fr_2fr]">
          <DoubtList
            losses={reading?.losses ?? []}
            remarks={[...loaded.remarks, ...(reading?.remarks ?? [])]}
            isReady={isReady}
            renamings={renamings}
            onRenamings={setRenamings}
          />
          <Destination
            target={target}
            onChange={setTarget}
            canUpdate={project !== undefined}
            plan={isReady ? update?.value : undefined}
          />
        </div>
      </div>
    </Dialog>
  );
}
