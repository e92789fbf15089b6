import { rules } from './index';

export = rules;
