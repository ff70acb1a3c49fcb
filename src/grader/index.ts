import type { AnswerKey, CheckResult, Inspection, OutputRequirement, Row, Snapshot } from './types.js';

export declare function grade(key: AnswerKey, snapshot: Snapshot): Promise<CheckResult[]>;
export declare function inspect(files: { name: string; bytes: Uint8Array }[], rows: number | 'all'): Promise<Inspection>;
export declare function sameRows(requirement: OutputRequirement, a: Row[], b: Row[]): boolean;
