const LONGEST_STEM = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Long enough for a "Save as" dialog to have started reading. */
const LINK_LIFE_MS = 60_000;

/** A name that every system accepts, whatever the school is called. The extension is kept. */
export function safeFileName(name: string): string {
  const extension = /(\.[a-z0-9]{1,5})$/i.exec(name)?.[1] ?? '';
  const cleaned = name
    .slice(0, name.length - extension.length)
    .replace(/[<>:"/\\|?*\p{Cc}\p{Bidi_Control}]/gu, ' ')
    .replace(/\s+/g, ' ');
  const stem =
    [...cleaned]
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/^[. ]+|[. ]+$/g, '') || 'shoal';
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem}${extension}`;
}

export function download(name: string, content: Uint8Array | string | Blob): void {
  // With any other type a browser may add an extension of its own.
  const blob =
    content instanceof Blob ? content : new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE_MS);
}
