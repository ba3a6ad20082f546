import type { ReactNode } from 'react';
import { exampleSchool } from '../../school/examples';
import { createSchool } from '../keeping/schools';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';

export function StartScreen(): ReactNode {
  const { shell } = useMessages();
  return (
    <Button className="m-auto" onPress={() => void createSchool({ school: exampleSchool(), timetables: [] })}>
      {shell.start.tryExample}
    </Button>
  );
}
