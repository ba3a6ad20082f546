import { build } from './build';
import { cli } from './cli';
import { compare } from './compare';
import { diagnosis } from './diagnosis';
import { exports } from './exports';
import { faults } from './faults';
import { files } from './files';
import { keeping } from './keeping';
import { print } from './print';
import { rules } from './rules';
import { school } from './school';
import { sheets } from './sheets';
import { shell } from './shell';
import { timetable } from './timetable';
import { wording } from './wording';
import type { Messages } from '../messages';

export const el: Messages = {
  ...wording,
  shell,
  keeping,
  files,
  build,
  faults,
  diagnosis,
  school,
  rules,
  sheets,
  timetable,
  compare,
  print,
  exports,
  cli,
};
