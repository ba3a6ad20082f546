import type { Messages } from '../messages/messages';
import { isAllowed, PARAMETERS, type Method, type Parameter } from '../runs/methods';
import { unique } from '../school/collections';
import { Failure } from './failure';

type Values = Readonly<Record<string, number>>;

/** Each method's share of the `--param` values, in the methods' order. A name that none of them has is refused. */
export function parametersFor(methods: readonly Method[], given: Values, { cli }: Messages): Values[] {
  const known = methods.map((method) => new Map<string, Parameter>(Object.entries(PARAMETERS[method])));
  for (const [name, value] of Object.entries(given)) {
    const parameters = known.flatMap((own) => own.get(name) ?? []);
    if (parameters.length === 0) {
      throw new Failure(cli.unknownParameter(name, methods, unique(known.flatMap((own) => [...own.keys()]))));
    }
    const broken = parameters.find((parameter) => !isAllowed(parameter, value));
    if (broken) throw new Failure(cli.badParameter(name, broken));
  }
  return known.map((own) => Object.fromEntries(Object.entries(given).filter(([name]) => own.has(name))));
}
