import { getMessages } from '../store/preferences';
import { askName, confirm } from '../ui/confirm';
import { deleteSchool, renameSchool } from './schools';
import { shownName } from './stored-project';

export async function askToRename(id: string, value: string): Promise<void> {
  const { shell, keeping } = getMessages();
  const name = await askName({
    title: keeping.renameTitle,
    label: keeping.schoolName,
    value,
    action: shell.rename,
  });
  if (name !== undefined && name !== value) await renameSchool(id, name);
}

export async function askToDelete(id: string, name: string): Promise<void> {
  const { shell, keeping } = getMessages();
  const question = {
    title: keeping.deleteTitle(shownName(name)),
    body: keeping.deleteBody,
    action: shell.delete,
    danger: true,
  };
  if (await confirm(question)) await deleteSchool(id);
}
