import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { packageRoot } from '../../settings.js';

/** The settings that describe a node, bound a container and split a file. */
const SIZING = /^yarn\.nodemanager\.resource\.|-allocation-|^dfs\.blocksize$/;

export interface YarnSite {
  nodes: { name: string; memoryMb: number; vcores: number }[];
  /** `capacity` is a percentage of the cluster. */
  queues: { name: string; capacity: number }[];
  settings: { name: string; value: number; file: string }[];
}

function propertiesOf(file: string): { name: string; value: string; file: string }[] {
  const xml = readFileSync(join(packageRoot, 'src/engine/guest/etc/hadoop/conf', file));
  const { configuration } = new XMLParser({ parseTagValue: false }).parse(xml) as {
    configuration: { property: { name: string; value: string }[] };
  };
  return configuration.property.map((property) => ({ ...property, file }));
}

/** The figures of the files that a lab shows in /etc/hadoop/conf. `guest/jvm/yarn/YarnSite.scala` reads them there. */
export function readYarnSite(): YarnSite {
  const properties = ['yarn-site.xml', 'hdfs-site.xml'].flatMap(propertiesOf);
  const valueOf = (key: string): string => properties.find(({ name }) => name === key)?.value ?? '';
  const memoryMb = Number(valueOf('yarn.nodemanager.resource.memory-mb'));
  const vcores = Number(valueOf('yarn.nodemanager.resource.cpu-vcores'));
  const root = 'yarn.scheduler.capacity.root';
  return {
    nodes: valueOf('sparring.workers')
      .split(',')
      .map((name) => ({ name, memoryMb, vcores })),
    queues: valueOf(`${root}.queues`)
      .split(',')
      .map((name) => ({ name, capacity: Number(valueOf(`${root}.${name}.capacity`)) })),
    settings: properties
      .filter(({ name }) => SIZING.test(name))
      .map((each) => ({ ...each, value: Number(each.value) })),
  };
}
