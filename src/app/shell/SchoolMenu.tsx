import { ChevronDown, FolderOpen, LayoutList } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { SchoolActions } from '../keeping/SchoolActions';
import { shownName } from '../keeping/stored-project';
import { chooseFile } from '../start/opening';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { href, navigate } from '../store/route';
import { Menu, MenuItem } from '../ui/Menu';

export function SchoolMenu({ id }: { id: string }): ReactNode {
  const { shell, keeping } = useMessages();
  const name = useProject((project) => project.school.name);
  return (
    <Menu
      trigger={
        <Button
          aria-label={keeping.schoolMenu(shownName(name))}
          className="flex h-8 min-w-0 cursor-pointer items-center gap-1 rounded-md px-1.5 font-semibold hover:bg-sunken"
        >
          <span className="truncate">{shownName(name)}</span>
          <ChevronDown size={14} className="text-muted" />
        </Button>
      }
    >
      <MenuItem icon={LayoutList} onAction={() => navigate(href(''))}>
        {keeping.allSchools}
      </MenuItem>
      <MenuItem icon={FolderOpen} onAction={chooseFile}>
        {shell.start.openFile}
      </MenuItem>
      <SchoolActions id={id} name={name} />
    </Menu>
  );
}
