import { createContext, use } from 'react';
import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';

interface OpenSchool {
  /** Its key in the browser's storage. */
  readonly id?: string;
  readonly project?: Project;
}

export interface EditOptions {
  /** Edits in a row with the same gesture are one undo step, until a click or a move of the focus. */
  readonly gesture?: string;
  /** False for what is saved but is no step of the user's: undo and redo then keep it. */
  readonly undoable?: boolean;
}

const UNDO_STEPS = 200;

export const useOpenSchool = create<OpenSchool>()(
  temporal((): OpenSchool => ({}), {
    limit: UNDO_STEPS,
    partialize: ({ project }): OpenSchool => ({ project }),
  }),
);

const history = useOpenSchool.temporal;
let lastGesture: string | undefined;

function setUntracked(state: OpenSchool): void {
  history.getState().pause();
  useOpenSchool.setState(state);
  history.getState().resume();
}

function opened(project: Project | undefined): Project {
  if (!project) throw new Error('No school is open');
  return project;
}

/** For the steps' screens, which are drawn only while a school is open. */
export function useProject(): Project;
export function useProject<T>(select: (project: Project) => T): T;
export function useProject(select = (project: Project): unknown => project): unknown {
  return useOpenSchool((state) => select(opened(state.project)));
}

/** Shows a part of the page an earlier school, so that an edit does not redraw it yet. */
export const HeldSchool = createContext<School | undefined>(undefined);

export function useSchool(): School {
  const held = use(HeldSchool);
  return useProject((project) => held ?? project.school);
}

export const getProject = (): Project => opened(useOpenSchool.getState().project);
export const useSchoolId = (): string | undefined => useOpenSchool((state) => state.id);
export const getSchoolId = (): string | undefined => useOpenSchool.getState().id;

export function endGesture(): void {
  lastGesture = undefined;
}

/** Puts another school, or none, on the desk. Undo never reaches back into the last one. */
export function showSchool(id: string | undefined, project: Project | undefined): void {
  endGesture();
  history.getState().clear();
  setUntracked({ id, project });
}

export function editProject(
  change: (project: Project) => Project,
  { gesture, undoable = true }: EditOptions = {},
): void {
  const before = getProject();
  const project = change(before);
  if (project === before) return;
  if (!undoable) {
    const changed = (states: OpenSchool[]): OpenSchool[] =>
      states.map((state) => ({ project: change(opened(state.project)) }));
    history.setState(({ pastStates, futureStates }) => ({
      pastStates: changed(pastStates),
      futureStates: changed(futureStates),
    }));
    setUntracked({ project });
    return;
  }
  const continues = gesture !== undefined && gesture === lastGesture;
  lastGesture = gesture;
  if (continues) setUntracked({ project });
  else useOpenSchool.setState({ project });
}

export function editSchool(change: (school: School) => School, options?: EditOptions): void {
  editProject((project) => {
    const school = change(project.school);
    return school === project.school ? project : { ...project, school };
  }, options);
}

export function undo(): void {
  endGesture();
  history.getState().undo();
}

export function redo(): void {
  endGesture();
  history.getState().redo();
}

export const useCanUndo = (): boolean => useStore(history, (state) => state.pastStates.length > 0);
export const useCanRedo = (): boolean => useStore(history, (state) => state.futureStates.length > 0);
