import { create } from 'zustand';

/** What the screen's live region last said to a screen reader. */
export const useAnnouncement = create<string>(() => '');

export const announce = (text: string): void => useAnnouncement.setState(text, true);
