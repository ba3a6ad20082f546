import { Download, type LucideIcon } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { FileError } from '../../formats/file-error';
import { useMessages } from '../store/preferences';
import { getProject } from '../store/project';
import { Banner } from '../ui/Banner';
import { Button } from '../ui/Button';
import { download } from '../ui/download';
import type { Exported } from './files';

export interface Offer {
  readonly label: string;
  readonly make: () => Promise<Exported>;
  readonly isDisabled?: boolean;
}

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly description: string;
  readonly offers: readonly Offer[];
  /** Settings, which come before the buttons. */
  readonly children?: ReactNode;
}

export function ExportCard({ icon: Icon, title, description, offers, children }: Props): ReactNode {
  const messages = useMessages();
  const titleId = useId();
  const [pending, setPending] = useState<string>();
  const [notice, setNotice] = useState<{ tone: 'must' | 'info'; text: string }>();

  async function take({ label, make }: Offer): Promise<void> {
    setPending(label);
    setNotice(undefined);
    try {
      const { ending, content, notes = [] } = await make();
      download(`${getProject().school.name || messages.print.paper.timetable}${ending}`, content);
      if (notes.length > 0) setNotice({ tone: 'info', text: notes.join(' ') });
    } catch (error) {
      const text =
        error instanceof FileError
          ? messages.files.problem(error.problem)
          : messages.exports.panel.failed(String(error));
      setNotice({ tone: 'must', text });
    } finally {
      setPending(undefined);
    }
  }

  return (
    <section
      aria-labelledby={titleId}
      className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-2 px-4 py-3 md:grid-cols-[auto_1fr_auto]"
    >
      <Icon size={18} className="mt-0.5 text-muted" />
      <div className="flex min-w-0 flex-col gap-2 md:pr-4">
        <div>
          <h2 id={titleId} className="font-semibold">
            {title}
          </h2>
          <p className="text-muted">{description}</p>
        </div>
        {children}
        {notice && <Banner tone={notice.tone}>{notice.text}</Banner>}
      </div>
      <div className="flex flex-wrap items-start gap-2 max-md:col-start-2">
        {offers.map((offer) => (
          <Button
            key={offer.label}
            icon={Download}
            isDisabled={offer.isDisabled}
            isPending={pending === offer.label}
            onPress={() => take(offer)}
          >
            {offer.label}
          </Button>
        ))}
      </div>
    </section>
  );
}
