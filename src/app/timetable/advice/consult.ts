import { wrap, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Review } from '../../../review/review';
import { getMessages } from '../../store/preferences';
import { toast } from '../../ui/toast';
import type { Plan } from '../current';
import type { Counsel } from './counsel';

export type Question<T> = (counsel: Remote<Counsel>) => Promise<T>;

/** One worker, asked one question at a time. A question that has gone stale while waiting is skipped. */
class Line {
  private readonly worker = new Worker(new URL('./counsel.worker.ts', import.meta.url), { type: 'module' });
  private readonly counsel = wrap<Counsel>(this.worker);
  private readonly crashed = new Promise<never>((_, reject) => {
    this.worker.onerror = (event) => reject(new Error(event.message));
  });
  private queue: Promise<unknown> = Promise.resolve();
  private shown?: Plan;

  ask<T>(plan: Plan, question: Question<T>, signal?: AbortSignal): Promise<T | undefined> {
    const put = async (): Promise<T | undefined> => {
      if (signal?.aborted) return undefined;
      const newSchool = plan.school === this.shown?.school ? undefined : plan.school;
      if (plan !== this.shown) await this.counsel.show(plan.placements, newSchool);
      this.shown = plan;
      return question(this.counsel);
    };
    const answer = this.queue.then(() => Promise.race([put(), this.crashed]));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  close(): void {
    this.worker.terminate();
  }
}

/** Gestures have a worker to themselves, so picking up a lesson never waits for the review of a large school. */
type Topic = 'gestures' | 'faults';

const lines = new Map<Topic, Line>();

export function hangUp(): void {
  for (const line of lines.values()) line.close();
  lines.clear();
}

/** Gives no answer to a question that was withdrawn or that failed. A failure is shown to the user. */
export async function consult<T>(
  topic: Topic,
  plan: Plan,
  question: Question<T>,
  signal?: AbortSignal,
): Promise<T | undefined> {
  const line = lines.get(topic) ?? new Line();
  lines.set(topic, line);
  try {
    return await line.ask(plan, question, signal);
  } catch (error) {
    if (lines.get(topic) === line) {
      line.close();
      lines.delete(topic);
      const reason = error instanceof Error ? error.message : String(error);
      toast(getMessages().timetable.checkFailed(reason), { tone: 'must' });
    }
    return undefined;
  }
}

export interface Answer<T> {
  /** What the answer is about, which is an earlier plan while the next answer is on its way. */
  readonly plan: Plan;
  readonly value: T;
}

/** The question must keep its identity between renders. */
export function useAnswer<T>(topic: Topic, plan: Plan, question: Question<T>): Answer<T> | undefined {
  const [answer, setAnswer] = useState<Answer<T>>();
  useEffect(() => {
    const asking = new AbortController();
    void consult(topic, plan, question, asking.signal).then((value) => {
      if (value !== undefined && !asking.signal.aborted) setAnswer({ plan, value });
    });
    return () => asking.abort();
  }, [topic, plan, question]);
  return answer;
}

const askReview: Question<Review> = (counsel) => counsel.review();
const askToPrepare: Question<void> = (counsel) => counsel.prepare();

export const useReview = (plan: Plan): Answer<Review> | undefined => useAnswer('faults', plan, askReview);

export function usePreparedGestures(plan: Plan): void {
  useAnswer('gestures', plan, askToPrepare);
}
