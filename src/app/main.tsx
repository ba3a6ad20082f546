import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startKeeping } from './keeping/start-keeping';
import { App } from './shell/App';
import { startOffline } from './shell/offline';
import { getMessages, loadPreferences } from './store/preferences';
import { toast } from './ui/toast';
import './theme.css';

/** An error outside drawing, as in a button's action, reaches no error boundary. */
function reportFailure(error: unknown): void {
  if (error instanceof Error) toast(getMessages().shell.crash.action(error.message), { tone: 'must' });
}

async function start(): Promise<void> {
  await loadPreferences();
  await startKeeping();
  addEventListener('error', (event) => reportFailure(event.error));
  addEventListener('unhandledrejection', (event) => reportFailure(event.reason));
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  if (import.meta.env.PROD) await startOffline();
}

void start();
