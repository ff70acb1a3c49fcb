import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder } from '../support/cli.js';

/** Runs a copy of set-up with no npm to call, so one that accepts the machine stops at its first step. */
function setUpOn(platform: string, node: string) {
  const clone = scratchFolder();
  for (const path of ['scripts', 'package.json'])
    cpSync(join(packageRoot, path), join(clone, path), { recursive: true });
  const pretend = `
    Object.defineProperty(process, 'platform', { value: '${platform}' });
    Object.defineProperty(process.versions, 'node', { value: '${node}' });
    await import('${clone}/scripts/setup.js');`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', pretend], {
    env: { PATH: clone },
    encoding: 'utf8',
  });
}

it.each(['darwin', 'win32'])('on %s, set-up says what to do instead before it installs anything', (platform) => {
  const { status, stderr } = setUpOn(platform, '22.13.0');
  expect(stderr).toContain('docker compose up');
  expect(stderr).not.toContain('Installing');
  expect(status).toBe(2);
});

it.each(['20.19.0', '21.7.3', '22.12.0', '23.11.0', '24.10.0'])('set-up refuses Node %s', (node) => {
  expect(setUpOn('linux', node)).toMatchObject({ status: 2, stderr: expect.stringContaining(`this is ${node}`) });
});

it.each(['20.20.0', '22.13.0', '24.11.0', '26.0.0'])('set-up accepts Node %s', (node) => {
  expect(setUpOn('linux', node).stderr).toContain('Installing packages');
});

it("those versions follow from TypeORM's, which have not changed", () => {
  const { engines } = JSON.parse(readFileSync(join(packageRoot, 'node_modules/typeorm/package.json'), 'utf8'));
  expect(engines.node).toBe('^20.19.0 || ^22.13.0 || >=24.11.0');
});
