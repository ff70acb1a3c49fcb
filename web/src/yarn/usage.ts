import type { YarnApplication } from '../api/types.js';

export interface Size {
  memoryMb: number;
  vcores: number;
}

export const sum = (sizes: Size[]): Size => ({
  memoryMb: sizes.reduce((total, { memoryMb }) => total + memoryMb, 0),
  vcores: sizes.reduce((total, { vcores }) => total + vcores, 0),
});

export const containersOf = (applications: YarnApplication[]): YarnApplication['containers'] =>
  applications.flatMap(({ containers }) => containers);

/** Exactly, since these are figures to work with: `24 GiB`, `768 MiB`. */
export const memory = (megabytes: number): string =>
  megabytes % 1024 === 0 ? `${megabytes / 1024} GiB` : `${megabytes} MiB`;
