import type { RoomNeed } from '../../school/school';
import type { Constraint, Constraints } from './constraints';
import type { Event, Resource, Role } from './instance';

/** A room of an event, given or left to the solver, with the role that a solution names it by. */
export interface Need extends RoomNeed {
  readonly role: Role;
}

export const roleOf = (event: Event, { role }: Constraint): Role | undefined =>
  role === undefined ? undefined : event.roles.find(({ name }) => name === role);

/** The resources that can fill a role without breaking a required constraint. */
export function candidatesFor(event: Event, role: Role, constraints: Constraints): Resource[] {
  if (role.resource) return [role.resource];
  const musts = constraints.mustsOn(event, 'PreferResources').filter((each) => roleOf(event, each) === role);
  return role.type.members.filter((resource) => musts.every(({ preferred }) => preferred.has(resource)));
}

export function needsOf(event: Event, rooms: readonly Role[], constraints: Constraints): Need[] {
  const given = new Set<Resource>();
  return rooms.flatMap((role): Need[] => {
    if (role.resource)
      return given.size < given.add(role.resource).size ? [{ role, choices: [role.resource.key] }] : [];
    // A solution has no way to fill a role without a name.
    if (role.name === undefined) return [];
    const choices = candidatesFor(event, role, constraints).map(({ key }) => key);
    const required = constraints
      .mustsOn(event, 'AssignResource')
      .some((each) => roleOf(event, each) === role);
    return [{ role, choices, ...(!required && { optional: true }) }];
  });
}
