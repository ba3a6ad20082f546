import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Rule } from '../../school/rule';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';
import { SegmentedControl } from '../ui/SegmentedControl';
import { SentenceText } from './SentenceText';
import { TEMPLATES, TOPICS, type Topic } from './templates';

/** Where each topic's rules that are not sentences are set. */
const ELSEWHERE: Record<Topic, string> = {
  teachers: 'school/teachers',
  classes: 'school/week',
  subjects: 'school/lessons',
  between: 'school/co-teachings',
  rooms: 'school/rooms',
};

export function Gallery({ onChoose }: { onChoose: (template: Rule) => void }): ReactNode {
  const words = useMessages().rules;
  const [topic, setTopic] = useState<Topic>('teachers');
  return (
    <section aria-label={words.gallery} className="card flex shrink-0 flex-col overflow-hidden lg:w-122">
      <div className="flex flex-col gap-2 px-3 pt-2 pb-3">
        <h2 className="font-semibold">{words.gallery}</h2>
        <SegmentedControl
          label={words.about}
          options={TOPICS.map((id) => ({ id, label: words.topics[id] }))}
          value={topic}
          onChange={setTopic}
          className="text-xs"
        />
      </div>
      <ul key={topic} className="min-h-0 flex-1 overflow-y-auto">
        {TEMPLATES[topic].map((template, index) => (
          <li key={index} className="border-t">
            <button
              type="button"
              onClick={() => onChoose(template)}
              className="flex w-full cursor-pointer gap-2 px-3 py-2 text-left -outline-offset-2 hover:bg-sunken"
            >
              <Plus size={14} className="mt-0.75 text-accent" />
              <span>
                <SentenceText
                  rule={template}
                  blankClassName="underline decoration-accent decoration-dotted underline-offset-4"
                />
              </span>
            </button>
          </li>
        ))}
      </ul>
      <p className="flex flex-col items-start gap-1 border-t px-3 py-2 text-xs">
        <a className="link" href={href(ELSEWHERE[topic])}>
          {words.elsewhere[topic]}
        </a>
        <a className="link" href={href('timetable')}>
          {words.elsewhere.locks}
        </a>
      </p>
    </section>
  );
}
