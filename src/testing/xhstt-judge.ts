import { execFileSync } from 'node:child_process';
import { dataPath } from './shared-data';

const SCRIPT = `
import io, json, sys
from xhstt_judge import scores
print(json.dumps([scores(*map(io.StringIO, texts)) for texts in json.load(sys.stdin.buffer)]))
`;

/**
 * Scores by the independent judge that lies beside the shared schools: `[hard, soft]` for each solution of
 * each archive. A second text gives the solutions to score against the first's instance.
 */
export function judge(archives: readonly (readonly string[])[]): [number, number][][] {
  const options = {
    input: JSON.stringify(archives),
    cwd: dataPath('..', 'tools'),
    encoding: 'utf8',
  } as const;
  return JSON.parse(execFileSync('python3', ['-B', '-c', SCRIPT], options));
}
