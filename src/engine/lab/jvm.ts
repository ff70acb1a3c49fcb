import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MEGABYTE } from '../sandbox/limits.js';
import type { Toolchain } from '../toolchain/index.js';
import type { Limits } from '../types.js';

/** For cluster managers that a lab does not have. Every jar is searched for each class that is not there. */
const UNUSED_JARS = /^(kubernetes-|vertx-|volcano-|spark-(kubernetes|yarn|connect))/;

/** What Spark's own launcher opens. */
const OPENED_PACKAGES = [
  ...['java.lang', 'java.lang.invoke', 'java.lang.reflect', 'java.io', 'java.net', 'java.nio', 'java.util'],
  ...['java.util.concurrent', 'java.util.concurrent.atomic', 'jdk.internal.ref', 'sun.nio.ch', 'sun.nio.cs'],
  'sun.util.calendar',
];

export const GUEST_ENVIRONMENT = {
  PYTHONPATH: '/opt/sparring/python:/opt/python',
  PYSPARK_PYTHON: '/opt/bin/python3',
  PYTHONHASHSEED: '0',
  // Only the lab's own processes can reach its loopback, so the secret guards nothing.
  PYSPARK_GATEWAY_PORT: '25333',
  PYSPARK_GATEWAY_SECRET: 'lab',
  SPARK_LOCAL_IP: '127.0.0.1',
  SPARK_LOCAL_HOSTNAME: 'localhost',
  // These libraries would otherwise start a thread, or keep a heap, for each of the host's cores.
  OMP_NUM_THREADS: '1',
  MALLOC_ARENA_MAX: '2',
};

/** Each library's path inside and on the host, in the same order every time, which class-data sharing insists on. */
export function libraryFiles({ spark, jars }: Toolchain): Record<string, string> {
  const jarsIn = (folder: string, inside: string): [string, string][] =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.jar') && !UNUSED_JARS.test(name))
      .sort()
      .map((name) => [`${inside}/${name}`, join(folder, name)]);
  return Object.fromEntries([...jarsIn(join(spark, 'jars'), '/opt/spark/jars'), ...jarsIn(jars, '/opt/jars')]);
}

export const libraries = (toolchain: Toolchain): string[] => Object.keys(libraryFiles(toolchain));

export function jvmOptions({ java }: Toolchain, limits: Limits): string[] {
  return [
    // The other half is for the JVM's own needs and for Python.
    `-Xmx${Math.floor(limits.memoryBytes / 2 / MEGABYTE)}m`,
    ...['-XX:+UseSerialGC', '-Xms512m', '-Xmn128m', '-Xss4m', '-XX:MetaspaceSize=256m'],
    ...['-XX:MinHeapFreeRatio=35', '-XX:MaxHeapFreeRatio=50', '-XX:-ShrinkHeapInSteps'],
    // For a lab's first dozens of runs, the optimising compiler takes more CPU from Spark than it saves.
    ...['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=256m'],
    ...['-XX:ActiveProcessorCount=2', '-XX:-UsePerfData', '-XX:-OmitStackTraceInFastThrow'],
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    '--enable-native-access=ALL-UNNAMED',
    ...(java.major >= 23 ? ['--sun-misc-unsafe-memory-access=allow'] : []),
    ...['-Djava.io.tmpdir=/var/lab/tmp', '-Dderby.stream.error.file=/dev/null', '-Djava.net.preferIPv4Stack=true'],
    ...['-Duser.timezone=UTC', '-Duser.language=en', '-Duser.country=US', '-Dfile.encoding=UTF-8'],
    ...['-Dio.netty.tryReflectionSetAccessible=true', '-Dlog4j2.disableJmx=true'],
    '-Dlog4j2.configurationFile=/opt/sparring/conf/log4j2.properties',
  ];
}

/** The pipe to the host moves to descriptors 3 and 4, out of the way of whatever prints or reads. */
export function labCommand(toolchain: Toolchain, limits: Limits, extraOptions: string[]): string[] {
  const classPath = [...libraries(toolchain), '/opt/sparring/guest.jar', '/opt/sparring/conf', '/etc/hadoop/conf'];
  return [
    ...['bash', '-c', 'mkdir /var/lab/tmp; exec java "$@" 3<&0 4>&1 </dev/null >&2', 'lab'],
    ...[...jvmOptions(toolchain, limits), ...extraOptions, '-cp', classPath.join(':'), 'sparring.Main'],
  ];
}
