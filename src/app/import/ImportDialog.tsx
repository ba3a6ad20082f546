import { useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Banner } from '../ui/Banner';
import { Dialog } from '../ui/Dialog';
import { ProgressBar } from '../ui/ProgressBar';
import { Preview } from './Preview';
import { SourceChooser } from './SourceChooser';
import { useLoaded, type Source } from './use-loaded';

interface Props {
  /** Without one, the dialog begins by asking for a file or for pasted cells. */
  readonly file?: File;
  readonly onClose: () => void;
}

export default function ImportDialog({ file, onClose }: Props): ReactNode {
  const { dialog } = useMessages().sheets;
  const [source, setSource] = useState<Source | undefined>(file && { file });
  const outcome = useLoaded(source);

  if (source && outcome && 'choices' in outcome) {
    return <Preview file={source.file} loaded={outcome} onSource={setSource} onClose={onClose} />;
  }
  return (
    <Dialog title={dialog.title} size="lg" onClose={onClose}>
      {source && !outcome ? (
        <div className="flex flex-col gap-3 py-8">
          <p>{dialog.reading(source.file.name)}</p>
          <ProgressBar label={dialog.reading(source.file.name)} />
        </div>
      ) : (
        <div className="flex flex-col gap-4">
          {source && outcome && 'error' in outcome && (
            <Banner tone="must" title={source.file.name}>
              {outcome.error}
            </Banner>
          )}
          <SourceChooser onFile={(chosen) => setSource({ file: chosen })} />
        </div>
      )}
    </Dialog>
  );
}
