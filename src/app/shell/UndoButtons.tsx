import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { endGesture, redo, undo, useCanRedo, useCanUndo } from '../store/project';
import { IconButton } from '../ui/Button';

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

export function UndoButtons(): ReactNode {
  const { shell } = useMessages();
  useEffect(listenForUndo, []);
  return (
    <div className="flex">
      <IconButton icon={Undo2} label={shell.undo} isDisabled={!useCanUndo()} onPress={undo} />
      <IconButton icon={Redo2} label={shell.redo} isDisabled={!useCanRedo()} onPress={redo} />
    </div>
  );
}

/** On a Greek keyboard the key is ζ, so its place stands in for any letter that is not Latin. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();

function listenForUndo(): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  // Typing that has not reached the school yet is the field's own to undo.
  let typedIn: EventTarget | null = null;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' || event.key === 'Escape') typedIn = null;
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const letter = letterOf(event);
    if (letter !== 'z' && letter !== 'y') return;
    if (event.target === typedIn || document.querySelector('[data-modal]')) return;
    event.preventDefault();
    if (letter === 'y' || event.shiftKey) redo();
    else undo();
  }
  function onInput({ target }: Event): void {
    if (target instanceof Element && target.matches(TEXT_FIELD)) typedIn = target;
  }
  function onFocusOut(): void {
    typedIn = null;
  }

  addEventListener('keydown', onKeyDown, options);
  addEventListener('input', onInput, options);
  addEventListener('focusout', onFocusOut, options);
  addEventListener('focusin', endGesture, options);
  addEventListener('pointerdown', endGesture, options);
  return () => listening.abort();
}
