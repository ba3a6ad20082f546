import { PARAMETERS, type Method, type Parameter, type ParameterName } from './methods';

export const parametersOf = (method: Method): [ParameterName, Parameter][] =>
  Object.entries(PARAMETERS[method]) as [ParameterName, Parameter][];

/** A swarm runs for its generations and is then refined. */
export const isSwarm = (method: Method): boolean => 'generations' in PARAMETERS[method];

export const PAPER_GENERATIONS = PARAMETERS.pso.generations.paper;
