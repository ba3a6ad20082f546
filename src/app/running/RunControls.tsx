import { Pause, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';

interface Props {
  readonly paused: boolean;
  readonly onPause: (paused: boolean) => void;
  readonly onStop: () => void;
}

export function RunControls({ paused, onPause, onStop }: Props): ReactNode {
  const { run } = useMessages().build;
  return (
    <div className="flex gap-2">
      {/* These replace the button that began the run, so the keyboard's focus would be lost with it. */}
      <Button autoFocus icon={paused ? Play : Pause} onPress={() => onPause(!paused)}>
        {paused ? run.resume : run.pause}
      </Button>
      <Button icon={Square} onPress={onStop}>
        {run.stop}
      </Button>
    </div>
  );
}
