import { useLayoutEffect } from 'preact/hooks';

export const SEND_KEYS = 'Ctrl+Enter';
export const BACK_KEY = 'Esc';
export const LEAVE_FIELD = 'Esc in a field';

const TYPING = 'input:not([type="radio"], [type="checkbox"]), textarea, select';

/** A letter goes by its place on the keyboard when the layout is not Latin, so that it works in Cyrillic too. */
function nameOf({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent, isTyping: boolean): string | undefined {
  if (ctrlKey || metaKey) return key === 'Enter' ? SEND_KEYS : undefined;
  if (key === 'Escape') return isTyping ? LEAVE_FIELD : BACK_KEY;
  if (altKey || isTyping) return undefined;
  if (code.startsWith('Digit') && key !== '?' && key !== '/') return code.slice(5);
  return (/^[\u0400-\u04ff]$/.test(key) ? code.replace('Key', '') : key).toUpperCase();
}

/** Single keys do nothing while text is being typed, and no shortcut works while a dialog is open. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isTyping = event.target instanceof Element && event.target.matches(TYPING);
      const name = event.key && nameOf(event, isTyping);
      const action = name && actions[name];
      if (!action || event.repeat || event.defaultPrevented || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      action();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });
}

/** N, pressed from habit with the cursor already in the search, is no part of "nMain Street". In Cyrillic it is т. */
export function withoutNewCallKey(typed: string): string {
  return typed.replace(/^[nт](?=\p{Lu}\p{Ll})/u, '');
}

export function focusOn(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}
