export * from './csv.ts';
export * from './document.ts';
export * from './errors.ts';
export * from './estimate.ts';
export * from './provenance.ts';
export * from './rounding.ts';
export * from './validate.ts';
