import { github } from './github';
import { json } from './json';
import { junit } from './junit';
import { pretty } from './pretty';

export const REPORTERS = { pretty, json, junit, github };

export type ReporterName = keyof typeof REPORTERS;
