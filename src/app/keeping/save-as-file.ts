import { writeProject } from '../../formats/project/write';
import { getSchoolId } from '../store/project';
import { download } from '../ui/download';
import { commitTyping, saveNow } from './autosave';
import { markCopied, readSchool } from './database';
import { joinParts } from './parts';
import { projectOf } from './schools';
import { announceChange, inTurn } from './state';
import { shownName } from './stored-project';

/** Swedish writes dates as ISO does, and in local time. */
const fileName = (school: string): string =>
  `${shownName(school)} ${new Date().toLocaleDateString('sv')}.json`;

/** Notes that a file holds the school as it is now. */
export async function noteCopy(id: string): Promise<void> {
  await saveNow();
  await inTurn(async () => {
    await markCopied(id);
    await announceChange();
  });
}

/** The open school's file comes from memory, so it works when the browser's storage does not. */
export async function saveAsFile(id = getSchoolId()): Promise<void> {
  commitTyping();
  const project = id && (await projectOf(id));
  if (!project) return;
  download(fileName(project.school.name), writeProject(project));
  await noteCopy(id);
}

/** Whatever is stored of a school that cannot be read, for a newer version or a person to make sense of. */
export async function saveRecordAsFile(id: string): Promise<void> {
  const stored = await inTurn(() => readSchool(id));
  if (stored) download(fileName(stored.summary.name), JSON.stringify(joinParts(stored.parts)));
}
