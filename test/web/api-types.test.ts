import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { packageRoot } from '../../src/settings.js';

it("the web app's types are those of the server's OpenAPI document", () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/api-types.js', '--check'], {
    cwd: packageRoot,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
});
