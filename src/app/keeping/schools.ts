import type { Project } from '../../school/project';
import { editProject, getSchoolId, showSchool, type EditOptions } from '../store/project';
import { href, navigate } from '../store/route';

/** Adds a school to the saved ones, opens it and goes to `to`. */
export async function createSchool(project: Project, to = href('school')): Promise<void> {
  showSchool(String(Date.now()), project);
  navigate(to);
}

/** For a result that arrives later: it changes that school as it is by then, open or not. */
export async function applyTo(
  id: string,
  change: (project: Project) => Project,
  options?: EditOptions,
): Promise<void> {
  if (id === getSchoolId()) editProject(change, options);
}
