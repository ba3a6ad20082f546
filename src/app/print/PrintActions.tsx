import { Download, Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PrintJob } from '../../formats/paper/job';
import type { Printout } from '../../formats/paper/page';
import type { Pdf } from '../../formats/pdf/draw';
import { useLanguage, useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { download } from '../ui/download';
import { ProgressBar } from '../ui/ProgressBar';
import { toast } from '../ui/toast';
import { makePdf } from './make-pdf';

interface Props {
  readonly job: PrintJob;
  /** Absent while there is nothing to print. */
  readonly printout?: Printout;
}

export function PrintActions({ job, printout }: Props): ReactNode {
  const { print } = useMessages();
  const language = useLanguage();
  const [pagesDone, setPagesDone] = useState<number>();
  const [incomplete, setIncomplete] = useState<Pdf>();
  const pages = printout?.pages.length ?? 0;

  function save(pdf: Pdf): void {
    setIncomplete(undefined);
    download(`${printout?.title}.pdf`, pdf.bytes);
  }

  async function downloadPdf(): Promise<void> {
    setPagesDone(0);
    try {
      // Reports travel apart from the result, so the last may come after it.
      const pdf = await makePdf(job, language, (done) =>
        setPagesDone((was) => (was === undefined ? was : done)),
      );
      if (pdf.unsupported.length > 0) setIncomplete(pdf);
      else save(pdf);
    } catch (error) {
      console.error(error);
      toast(print.pdfFailed, { tone: 'must' });
    } finally {
      setPagesDone(undefined);
    }
  }

  function printInstead(): void {
    setIncomplete(undefined);
    window.print();
  }

  return (
    <>
      {pagesDone !== undefined && (
        <ProgressBar label={print.makingPdf} value={pagesDone / pages} className="w-24" />
      )}
      <span role="status" className="mr-1 text-muted tabular-nums">
        {pages > 0 && print.pages(pages)}
      </span>
      <Button
        icon={Download}
        isDisabled={pages === 0}
        isPending={pagesDone !== undefined}
        onPress={downloadPdf}
      >
        {print.downloadPdf}
      </Button>
      <Button variant="primary" icon={Printer} isDisabled={pages === 0} onPress={() => window.print()}>
        {print.print}
      </Button>
      {incomplete && (
        <Dialog
          title={print.script.title}
          onClose={() => setIncomplete(undefined)}
          footer={
            <>
              <Button onPress={() => save(incomplete)}>{print.script.anyway}</Button>
              <Button variant="primary" icon={Printer} autoFocus onPress={printInstead}>
                {print.script.print}
              </Button>
            </>
          }
        >
          <p>{print.script.body(incomplete.unsupported[0])}</p>
        </Dialog>
      )}
    </>
  );
}
