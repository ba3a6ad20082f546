import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { Banner, STRIP } from '../ui/Banner';
import { Button } from '../ui/Button';
import { saveNow } from './autosave';
import { showRestorePoints } from './points-dialog';
import { saveAsFile, saveRecordAsFile } from './save-as-file';
import { inTurn, refreshSchools, useKeeping, type Notice } from './state';
import { shownName } from './stored-project';

async function tryAgain(): Promise<void> {
  useKeeping.setState({ problem: undefined });
  await inTurn(refreshSchools);
  await saveNow();
}

export function KeepingNotices(): ReactNode {
  const { keeping } = useMessages();
  const id = useSchoolId();
  const problem = useKeeping((state) => state.problem);
  const notice = useKeeping((state) => state.notice);
  const needsCopy = useKeeping((state) => id !== undefined && state.needingCopy.includes(id));
  const [reminded, setReminded] = useState<string>();
  const saveButton = id && (
    <Button size="sm" icon={Download} onPress={() => void saveAsFile()}>
      {keeping.saveAsFile}
    </Button>
  );
  return (
    <>
      {problem && (
        <Banner
          tone="must"
          className={STRIP}
          title={keeping.problems[problem].title}
          actions={
            <>
              <Button size="sm" onPress={() => void tryAgain()}>
                {keeping.tryAgain}
              </Button>
              {saveButton}
            </>
          }
        >
          {keeping.problems[problem].body}
        </Banner>
      )}
      {notice && <SchoolNotice {...notice} />}
      {needsCopy && !problem && reminded !== id && (
        <Banner className={STRIP} actions={saveButton} onDismiss={() => setReminded(id)}>
          {keeping.reminder}
        </Banner>
      )}
    </>
  );
}

function SchoolNotice({ code, id, name }: Notice): ReactNode {
  const { keeping } = useMessages();
  const { title, body } = keeping.notices[code](shownName(name));
  const isUnreadable = code === 'damaged' || code === 'newer';
  return (
    <Banner
      tone={isUnreadable ? 'must' : 'wish'}
      className={STRIP}
      title={title}
      onDismiss={() => useKeeping.setState({ notice: undefined })}
      actions={
        isUnreadable && (
          <>
            <Button size="sm" onPress={() => showRestorePoints(id)}>
              {keeping.points.title}
            </Button>
            <Button size="sm" icon={Download} onPress={() => void saveRecordAsFile(id)}>
              {keeping.saveRecord}
            </Button>
          </>
        )
      }
    >
      {body}
    </Banner>
  );
}
