import type { ReactNode } from 'react';
import { create } from 'zustand';

interface Question {
  readonly title: string;
  readonly body?: ReactNode;
  /** The words on the button that agrees. */
  readonly action: string;
  readonly danger?: boolean;
  /** Asks for a line of text as well. */
  readonly field?: { readonly label: string; readonly value: string };
}

export interface OpenQuestion extends Question {
  answer(text: string | undefined): void;
}

export const useQuestion = create<{ question?: OpenQuestion }>(() => ({}));

function ask(question: Question): Promise<string | undefined> {
  useQuestion.getState().question?.answer(undefined);
  return new Promise((resolve) => {
    function answer(text: string | undefined): void {
      useQuestion.setState({ question: undefined });
      resolve(text);
    }
    useQuestion.setState({ question: { ...question, answer } });
  });
}

export const confirm = async (question: Omit<Question, 'field'>): Promise<boolean> =>
  (await ask(question)) !== undefined;

/** A name that is not blank, or undefined if the user cancels. */
export function askName(question: {
  title: string;
  label: string;
  value: string;
  action: string;
}): Promise<string | undefined> {
  const { title, action, ...field } = question;
  return ask({ title, action, field });
}
