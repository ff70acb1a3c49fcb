import type { Blueprint } from '../api/types.js';

const listOf = <T extends string>(value: string | undefined) => (value ? [value as T] : undefined);

/** Reads the values of `BlueprintFields`. */
export const blueprintFrom = ({ tasks, area, topic, difficulty }: Record<string, string>): Blueprint => ({
  tasks: Number(tasks),
  areas: listOf(area),
  topics: listOf(topic),
  difficulties: listOf(difficulty),
});
