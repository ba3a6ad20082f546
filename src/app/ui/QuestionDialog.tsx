import { useId, useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Button } from './Button';
import type { OpenQuestion } from './confirm';
import { Dialog } from './Dialog';
import { TextField } from './TextField';

export function QuestionDialog({ question }: { question: OpenQuestion }): ReactNode {
  const { shell } = useMessages();
  const { title, body, action, danger, field, answer } = question;
  const [text, setText] = useState(field?.value ?? '');
  const form = useId();
  const cancel = (): void => answer(undefined);
  return (
    <Dialog
      title={title}
      size="sm"
      role={field ? 'dialog' : 'alertdialog'}
      onClose={cancel}
      footer={
        <>
          <Button onPress={cancel} autoFocus={danger}>
            {shell.cancel}
          </Button>
          <Button
            type="submit"
            form={form}
            variant={danger ? 'danger' : 'primary'}
            autoFocus={!danger && !field}
            isDisabled={field && text.trim() === ''}
          >
            {action}
          </Button>
        </>
      }
    >
      <form
        id={form}
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          answer(text.trim());
        }}
      >
        {body && <div className="text-muted">{body}</div>}
        {field && (
          <TextField
            label={field.label}
            value={text}
            onChange={setText}
            autoFocus
            onFocus={(event) => (event.target as HTMLInputElement).select()}
          />
        )}
      </form>
    </Dialog>
  );
}
