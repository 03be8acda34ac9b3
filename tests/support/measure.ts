import { Excerpt } from '../../instruments/measure/measure.ts';

export const measure = (trace, from, to, kind) => new Excerpt(trace, from, to).measure(kind);
