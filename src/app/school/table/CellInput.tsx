import { Plus } from 'lucide-react';
import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { useMessages } from '../../store/preferences';
import { cx } from '../../ui/cx';
import { toast } from '../../ui/toast';
import type { Position } from './area';
import { Beneath } from './Beneath';
import { destination, runCommand } from './keys';
import { suggest } from './suggest';
import type { Table } from './useTable';

/** What the keyboard was doing, which outlives any one cell's input. */
export interface Keyboard {
  hasFocus: boolean;
  /** The column where the present run of Tabs began. */
  runStart?: number;
  /** Ends any typing and moves the cursor. False when the typing was refused, and the cursor stays. */
  goTo?(to: Position): boolean;
}

const ENDS_TYPING = ['Enter', 'Tab', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

/**
 * The cursor's cell always holds a real input, unseen and with its text selected until typing replaces
 * it. So accents, input methods and paste work from the first key, and a key redraws nothing else.
 */
export function CellInput({
  table,
  keyboardRef,
}: {
  table: Table;
  keyboardRef: RefObject<Keyboard>;
}): ReactNode {
  const words = useMessages().school.table;
  const { cursor } = table;
  const { header, write, choices } = table.model.columns[cursor.column];
  const text = table.textAt(cursor);
  const input = useRef<HTMLInputElement>(null);
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  const [highlight, setHighlight] = useState(0);
  const [tabLeaves, setTabLeaves] = useState(false);
  const isEditing = draft !== undefined;
  const suggestions = isEditing && draft !== text && choices && !error ? suggest(draft, choices) : [];

  useLayoutEffect(() => {
    if (!keyboardRef.current.hasFocus || isEditing) return;
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, [keyboardRef, isEditing, text]);

  function type(next: string | undefined): void {
    setDraft(next);
    setError(undefined);
    setHighlight(0);
    setTabLeaves(false);
  }

  function startEditing(): void {
    if (!write || isEditing) return;
    type(text);
    input.current?.setSelectionRange(text.length, text.length);
  }

  const typed = (): string | undefined => suggestions.at(highlight)?.text ?? draft;

  function goTo(to: Position, entered = typed()): boolean {
    const refusal = table.finish(entered, to);
    if (refusal) setError(refusal);
    else type(undefined);
    return !refusal;
  }
  useLayoutEffect(() => {
    keyboardRef.current.goTo = goTo;
  });

  function move(event: KeyboardEvent): void {
    const keyboard = keyboardRef.current;
    const to = destination(table, event, keyboard.runStart);
    if (!to) return;
    event.preventDefault();
    if (event.shiftKey && !isEditing && event.key !== 'Tab' && event.key !== 'Enter')
      return table.select(to, true);
    if (!goTo(to)) return;
    keyboard.runStart =
      event.key === 'Tab' && to.row === cursor.row ? (keyboard.runStart ?? cursor.column) : undefined;
  }

  function onKeyWhileEditing(event: KeyboardEvent): void {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.key === 'Escape') type(undefined);
    else if (step !== 0 && suggestions.length > 1) {
      event.preventDefault();
      setHighlight((highlight + step + suggestions.length) % suggestions.length);
    } else if (ENDS_TYPING.includes(event.key)) move(event);
  }

  function onKeyAtRest(event: KeyboardEvent): void {
    const endsRow = keyboardRef.current.runStart !== undefined || event.shiftKey || !write;
    if (event.key === 'Escape') {
      table.select(cursor);
      setTabLeaves(true);
    } else if (event.key === 'F2' || (event.key === 'Enter' && !endsRow)) startEditing();
    else if (runCommand(table, event)) event.preventDefault();
    else if (event.key !== 'Tab' || !tabLeaves) move(event);
  }

  function onBlur(): void {
    // Going to another window, to look something up, leaves the typing as it is.
    if (document.activeElement === input.current) return;
    Object.assign(keyboardRef.current, { hasFocus: false, runStart: undefined });
    const refusal = table.finish(typed());
    if (refusal) toast(refusal, { tone: 'must' });
    type(undefined);
  }

  function onCopy(event: ClipboardEvent): void {
    if (isEditing) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', table.copy());
    if (event.type === 'cut' && table.ticked.size === 0) table.fill(() => '');
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    const isOneCell = !/[\t\n]/.test(pasted.trimEnd());
    if (isOneCell && (isEditing || cursor.row >= table.rows.ids.length)) return;
    event.preventDefault();
    type(undefined);
    table.paste(pasted);
  }

  const isOpen = suggestions.length > 0;
  return (
    <>
      <input
        ref={input}
        dir="auto"
        value={draft ?? text}
        readOnly={!write}
        autoComplete="off"
        spellCheck={false}
        aria-label={words.cell(header, cursor.row < table.rows.ids.length ? cursor.row + 1 : undefined)}
        aria-invalid={error ? true : undefined}
        {...(choices && {
          role: 'combobox',
          'aria-autocomplete': 'list',
          'aria-expanded': isOpen,
          'aria-controls': isOpen ? id : undefined,
          'aria-activedescendant': isOpen ? `${id}-${highlight}` : undefined,
        })}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => {
          if (!event.nativeEvent.isComposing) (isEditing ? onKeyWhileEditing : onKeyAtRest)(event);
        }}
        onFocus={(event) => {
          keyboardRef.current.hasFocus = true;
          if (!isEditing) event.target.select();
        }}
        onBlur={onBlur}
        onMouseDown={(event) => isEditing && event.stopPropagation()}
        onPointerUp={(event) => event.pointerType === 'touch' && startEditing()}
        onDoubleClick={startEditing}
        onCopy={onCopy}
        onCut={onCopy}
        onPaste={onPaste}
        className={cx(
          'absolute inset-0 size-full bg-surface px-2.5 outline-2 -outline-offset-2',
          error ? 'outline-must' : 'outline-accent',
          !isEditing && 'cursor-cell opacity-0',
        )}
      />
      {error && (
        <Beneath role="alert" className="px-2.5 py-1.5 text-must">
          {error}
        </Beneath>
      )}
      {isOpen && (
        <Beneath id={id} role="listbox" aria-label={header} className="p-1">
          {suggestions.map((suggestion, index) => (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === highlight}
              onClick={() => goTo(cursor, suggestion.text)}
              className={cx(
                'option hover:bg-sunken aria-selected:bg-accent-soft',
                suggestion.isNew && 'text-accent',
              )}
            >
              {suggestion.isNew && <Plus size={14} />}
              <span className="truncate">{suggestion.label}</span>
            </div>
          ))}
        </Beneath>
      )}
    </>
  );
}
