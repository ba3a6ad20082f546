import { Ellipsis, School } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { SchoolActions } from '../keeping/SchoolActions';
import { openSchool } from '../keeping/schools';
import { useKeeping } from '../keeping/state';
import { shownName } from '../keeping/stored-project';
import { useMessages } from '../store/preferences';
import { useSchoolId } from '../store/project';
import { Badge } from '../ui/Badge';
import { IconButton } from '../ui/Button';
import { Menu } from '../ui/Menu';

export function SavedSchools(): ReactNode {
  const { keeping } = useMessages();
  const schools = useKeeping((state) => state.schools);
  const openId = useSchoolId();
  return (
    <section aria-labelledby="saved-schools">
      <h2 id="saved-schools" className="mb-3 text-base font-semibold">
        {keeping.yourSchools}
      </h2>
      <ul className="card divide-y overflow-hidden rounded-xl">
        {schools.map((school) => (
          <li key={school.id} className="flex items-center pr-3 hover:bg-canvas">
            <AriaButton
              onPress={() => void openSchool(school.id)}
              className="flex min-w-0 flex-1 cursor-pointer items-center gap-3 rounded-xl py-2.5 pr-3 pl-5 text-left -outline-offset-2"
            >
              <School size={18} className="text-muted" />
              <span className="min-w-0 flex-1">
                <span className="flex items-center gap-2">
                  <span className="truncate font-medium">{shownName(school.name)}</span>
                  {school.id === openId && <Badge tone="info">{keeping.openNow}</Badge>}
                </span>
                <span className="block text-xs text-muted">{keeping.outline(school)}</span>
              </span>
              <span className="text-xs text-muted tabular-nums max-sm:hidden">
                {keeping.when(school.savedAt)}
              </span>
            </AriaButton>
            <Menu
              placement="bottom end"
              trigger={<IconButton icon={Ellipsis} label={keeping.actionsFor(shownName(school.name))} />}
            >
              <SchoolActions id={school.id} name={school.name} />
            </Menu>
          </li>
        ))}
      </ul>
    </section>
  );
}
