import { memo, useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { Page, Printout, Size } from '../../formats/paper/page';
import { useMessages } from '../store/preferences';
import { PageView } from './PageView';

interface SheetProps {
  readonly page: Page;
  readonly size: Size;
  readonly position: string;
  readonly isFirst: boolean;
  readonly scroller: RefObject<HTMLElement | null>;
}

/** A sheet holds its place in the list, and is laid out only while it is near the view. */
function Sheet({ page, size, position, isFirst, scroller }: SheetProps): ReactNode {
  const sheet = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(isFirst);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setNear(entries[entries.length - 1].isIntersecting),
      {
        root: scroller.current,
        rootMargin: '50%',
      },
    );
    if (sheet.current) observer.observe(sheet.current);
    return () => observer.disconnect();
  }, [scroller]);
  return (
    // Where there is room, a landscape page is seen whole.
    <li className={size.width > size.height ? 'w-full max-w-[max(40rem,141cqh-5rem)]' : 'w-full max-w-2xl'}>
      <p className="mb-1 flex justify-between gap-4 text-xs text-muted">
        <span className="truncate">{page.title}</span>
        <span className="shrink-0 tabular-nums">{position}</span>
      </p>
      <div
        ref={sheet}
        className="ring ring-line"
        style={{ aspectRatio: size.width / size.height, background: 'white' }}
      >
        {isNear && <PageView page={page} size={size} />}
      </div>
    </li>
  );
}

export const Preview = memo(function Preview({ printout }: { printout: Printout }): ReactNode {
  const { print } = useMessages();
  const scroller = useRef<HTMLElement>(null);
  const { pages, size } = printout;
  return (
    <section
      ref={scroller}
      aria-label={print.preview}
      tabIndex={0}
      className="min-h-0 flex-1 overflow-auto [container-type:size] rounded-lg -outline-offset-2"
    >
      <ol className="flex flex-col items-center gap-4 px-5 pt-3 pb-5">
        {pages.map((page, index) => (
          <Sheet
            key={index}
            {...{ page, size, scroller }}
            isFirst={index === 0}
            position={`${index + 1} / ${pages.length}`}
          />
        ))}
      </ol>
    </section>
  );
});
