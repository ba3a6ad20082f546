import { Copy, Download, History, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { href, navigate } from '../store/route';
import { MenuItem, MenuSeparator } from '../ui/Menu';
import { askToDelete, askToRename } from './ask-about-school';
import { showRestorePoints } from './points-dialog';
import { saveAsFile } from './save-as-file';
import { duplicateSchool } from './schools';

/** The items of a school's menu, in the header and in the list of schools. */
export function SchoolActions({ id, name }: { id: string; name: string }): ReactNode {
  const { shell, keeping } = useMessages();
  return (
    <>
      <MenuItem icon={Download} onAction={() => void saveAsFile(id)}>
        {keeping.saveAsFile}
      </MenuItem>
      <MenuItem icon={History} onAction={() => showRestorePoints(id)}>
        {keeping.points.title}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Pencil} onAction={() => void askToRename(id, name)}>
        {shell.rename}
      </MenuItem>
      <MenuItem icon={Copy} onAction={() => void duplicateSchool(id).then(() => navigate(href('')))}>
        {shell.duplicate}
      </MenuItem>
      <MenuItem icon={Trash2} danger onAction={() => void askToDelete(id, name)}>
        {shell.delete}
      </MenuItem>
    </>
  );
}
