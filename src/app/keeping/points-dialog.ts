import { create } from 'zustand';

/** The school whose restore points are on show. */
export const usePointsDialog = create<{ school?: string }>(() => ({}));

export const showRestorePoints = (school: string | undefined): void => usePointsDialog.setState({ school });
