import { useEffect, useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { PaperWords, PrintJob } from '../../formats/paper/job';
import { layOut } from '../../formats/paper/layout';
import { PageView } from './PageView';
import { loadPaperFont, measureInBrowser } from './paper-font';

interface Props {
  readonly job: PrintJob;
  readonly words: PaperWords;
}

/** The browser lays the document out as soon as `beforeprint` returns, so React must have drawn by then. */
function useIsPrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const media = matchMedia('print');
    const listening = new AbortController();
    let isInDialog = false;
    const follow = (inDialog: boolean): void => {
      isInDialog = inDialog;
      flushSync(() => setPrinting(inDialog));
    };
    addEventListener('beforeprint', () => follow(true), listening);
    addEventListener('afterprint', () => follow(false), listening);
    // Some ways of printing only switch the media. A print dialog switches it at each redraw of its preview.
    media.addEventListener(
      'change',
      () => flushSync(() => setPrinting(isInDialog || media.matches)),
      listening,
    );
    return () => listening.abort();
  }, []);
  return isPrinting;
}

function Pages({ job, words }: Props): ReactElement {
  const { title, size, pages } = useMemo(() => layOut(job, words, measureInBrowser()), [job, words]);

  useLayoutEffect(() => {
    // A constructed sheet passes a content security policy that forbids <style>.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`@page { size: ${size.width}pt ${size.height}pt; margin: 0 }`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    // "Save as PDF" names its file after the document.
    const screenTitle = document.title;
    document.title = title;
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
      document.title = screenTitle;
    };
  }, [title, size]);

  return createPortal(
    <div className="printed-pages">
      {pages.map((page, index) => (
        <PageView key={index} page={page} size={size} />
      ))}
    </div>,
    document.body,
  );
}

/** While this is mounted, the browser prints the job's pages in place of the app. It draws them only then. */
export function PrintedPages(props: Props): ReactElement | null {
  useEffect(() => void loadPaperFont(), []);
  return useIsPrinting() ? <Pages {...props} /> : null;
}
