type Area = 'localStorage' | 'sessionStorage';

// A browser may refuse storage altogether. The pages then work as before, and forget.

export function recall(name: string, area: Area = 'localStorage'): string | undefined {
  try {
    return window[area].getItem(`runcard.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string | undefined, area: Area = 'localStorage'): boolean {
  try {
    if (value === undefined) window[area].removeItem(`runcard.${name}`);
    else window[area].setItem(`runcard.${name}`, value);
    return true;
  } catch {
    return false;
  }
}

export function fromAddress(name: string): string | undefined {
  return new URLSearchParams(location.search).get(name) ?? undefined;
}

export function putInAddress(name: string, value: string): void {
  const url = new URL(location.href);
  url.searchParams.set(name, value);
  history.replaceState(history.state, '', url);
}

/** Keeps a choice both in the address, to be shared, and in the browser, for the other pages. */
export function keepChoice(name: string, value: string): void {
  putInAddress(name, value);
  remember(name, value);
}
