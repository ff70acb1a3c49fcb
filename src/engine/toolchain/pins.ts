export const SPARK_VERSION = '4.3.0';
export const OLDEST_JAVA = 17;

/** Those for which every package below has a wheel, newest first. */
export const PYTHON_VERSIONS = ['3.14', '3.13', '3.12', '3.11'];

/** The whole dependency tree. pandas stays below 3, which `pyspark.testing` cannot import. */
export const PYTHON_PACKAGES = [
  `pyspark==${SPARK_VERSION}`,
  'py4j==0.10.9.9',
  'pandas==2.3.3',
  'numpy==2.4.6',
  'pyarrow==26.0.1',
  'python-dateutil==4.0.0',
  'pytz==2026.6',
  'tzdata==2026.6',
];

/** IPython, matplotlib and seaborn, and the rest of their dependency tree. */
export const NOTEBOOK_PACKAGES = [
  'ipython==9.19.1',
  'matplotlib==3.11.2',
  'seaborn==0.13.2',
  'asttokens==3.0.2',
  'contourpy==1.3.3',
  'cycler==0.12.1',
  'executing==2.3.0',
  'fonttools==4.69.1',
  'ipython-pygments-lexers==1.2.0',
  'jedi==0.20.2',
  'kiwisolver==1.5.1',
  'matplotlib-inline==0.2.2',
  'packaging==26.4',
  'parso==0.8.8',
  'pexpect==4.9.0',
  'pillow==13.0.0',
  'prompt-toolkit==3.0.53',
  'psutil==7.2.2',
  'ptyprocess==0.7.0',
  'pure-eval==0.2.4',
  'pygments==2.21.0',
  'pyparsing==3.3.4',
  'stack-data==0.6.3',
  'traitlets==5.16.1',
  'typing-extensions==4.16.0',
  'wcwidth==0.9.6',
];

export interface Jar {
  group: string;
  artifact: string;
  version: string;
  sha256: string;
}

export const JARS: Jar[] = [
  {
    group: 'org.apache.spark',
    artifact: 'spark-avro_2.13',
    version: SPARK_VERSION,
    sha256: 'ca9809091719f31bce826c729036dc9a5c379951da4e45f6c7239157557f7983',
  },
  {
    group: 'org.apache.hadoop',
    artifact: 'hadoop-client-minicluster',
    version: '3.5.0',
    sha256: '06772d24529e59939915979b3edba204d367750ef7dc5120411f35221dd4818c',
  },
  {
    group: 'com.h2database',
    artifact: 'h2',
    version: '2.3.232',
    sha256: '8dae62d22db8982c3dcb3826edb9c727c5d302063a67eef7d63d82de401f07d3',
  },
];
