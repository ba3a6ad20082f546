import { expose } from 'comlink';
import { diagnose } from '../../review/diagnosis/diagnose';

expose(diagnose);
