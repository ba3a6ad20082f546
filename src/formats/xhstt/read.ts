import type { LimitName } from '../../school/limits';
import type { Project } from '../../school/project';
import { FileError } from '../file-error';
import { checkSchoolLimits } from '../limits';
import { mergeLessons } from '../merge-lessons';
import { children, missing } from '../xml/elements';
import { parseXml, type XmlElement } from '../xml/parse';
import { readInstance } from './instance';
import { simplified } from './rules';
import { translate } from './school';
import { readSolutions } from './solutions';
import type { Context } from './translation';

export interface Archive {
  readonly project: Project;
  readonly context: Context;
}

const LIMITED_LISTS = new Map<string, LimitName>([
  ['Events', 'hours'],
  ['Constraints', 'rules'],
]);

function instancesOf(root: XmlElement): XmlElement[] {
  if (root.name === 'Instance') return [root];
  if (root.name !== 'HighSchoolTimetableArchive') throw new FileError({ code: 'unknownKind' });
  const instances = children(root, 'Instances', 'Instance');
  if (instances.length === 0) throw missing(root, 'Instance');
  return instances;
}

/** A project holds one school, so it is the archive's first instance. */
export function readArchive(text: string): Archive {
  const root = parseXml(text, LIMITED_LISTS);
  const [first, ...others] = instancesOf(root);
  const context = translate(readInstance(first));
  checkSchoolLimits(context.school);
  const { school, timetables } = mergeLessons({
    school: context.school,
    timetables: readSolutions(root, context),
  });
  const unread = others.length > 0 ? [{ name: 'Instance after the first', count: others.length }] : [];
  return {
    context,
    project: {
      school: {
        ...school,
        rules: school.rules.map((rule) => simplified(school, rule)),
        skipped: [...school.skipped, ...unread],
      },
      timetables,
      origin: { format: 'xhstt', text },
    },
  };
}

export const readXhstt = (text: string): Project => readArchive(text).project;
