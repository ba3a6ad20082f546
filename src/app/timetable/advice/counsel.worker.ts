import { expose } from 'comlink';
import { Counsel } from './counsel';

expose(new Counsel());
