import { namesOf } from '../../school/names';
import type { EachOf } from '../../school/rule';
import { groupsOf, type School } from '../../school/school';
import type { Option } from '../ui/OptionList';

/** All that a blank about `kind` can name. */
export function optionsOf(school: School, kind: EachOf['kind']): Option[] {
  const names = namesOf(school);
  if (kind === 'lessons') {
    return school.lessons.map(({ id, teachers }) => ({
      id,
      label: names.of(id),
      description: teachers.map(names.of).join(' + '),
    }));
  }
  const records =
    kind === 'classes' ? [...school.classes, ...school.classes.flatMap(groupsOf)] : school[kind];
  return records.map(({ id }) => ({ id, label: names.of(id) }));
}
