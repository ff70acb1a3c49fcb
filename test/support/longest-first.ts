import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The first that matches a file gives its place. */
const LONGEST = [/install\./, /spark-2\.4\./, /containment\./, /machines\./, /\.(spark|slow)\./, /\/web\//];

function placeOf({ moduleId }: TestSpecification) {
  const place = LONGEST.findIndex((pattern) => pattern.test(moduleId));
  return place === -1 ? LONGEST.length : place;
}

/** Starts long files early, so that no run ends with one core at work. Vitest knows which only after a first run. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).sort((a, b) => placeOf(a) - placeOf(b));
  }
}
