import type { Duplex } from 'node:stream';
import type { Cell, CellOutput, CellResult, Disk, Entry, LabInput, Labs, TableColumn, Written } from '../types.js';
import type { YarnApplication } from './applications.js';

/** A file, directory or link. The metastore is one item more, and so is each MySQL table. */
export interface Item {
  disk: Disk | 'metastore' | 'mysql';
  path: string;
  kind: Entry['kind'];
  size: number;
  /** Names a file's bytes in the store. */
  digest: string | null;
  /** It is an input as it was laid out, and so is not the learner's work and takes none of their quota. */
  given: boolean;
  attributes: {
    permissions?: string;
    /** Milliseconds since 1970. */
    modified?: number;
    owner?: string;
    group?: string;
    replication?: number;
    blockSize?: number;
    /** What a link points to. */
    target?: string;
    columns?: TableColumn[];
  };
}

export interface Typed {
  shell: string;
  text: string;
  /** When it was saved, in milliseconds since 1970. */
  at: number;
}

/** What is kept of a cluster beside its items. */
export interface Facts extends Omit<Written, 'entries'> {
  /** The descriptions of the tables that are inputs, as they were laid out. */
  givenTables: string[];
  typed: Typed[];
  usedBytes: number;
  /** Why something in the lab is not saved. */
  warning: string | null;
}

export interface SavedCluster {
  items: Item[];
  facts: Facts;
}

export interface Changes {
  /** New, or in place of the item at the same path. */
  put: Item[];
  removed: Item[];
  facts: Partial<Facts>;
}

export type ReadBytes = (digest: string) => Promise<Uint8Array>;

/** Where a cluster lasts. The host only carries its bytes between here and a lab, and never unpacks them. */
export interface ClusterStore {
  read: ReadBytes;
  /** By digest, ahead of the commit that refers to them. */
  keep(contents: Map<string, Uint8Array>): Promise<void>;
  /** All of it or nothing. */
  commit(changes: Changes): Promise<void>;
  /** Whether a failure is likely to pass. */
  isOutage(error: unknown): boolean;
}

/** One input of a problem: a path or a table, and all that belongs there. */
export interface InputPlace {
  kind: Disk | 'hive' | 'jdbc';
  path: string;
  inputs: LabInput[];
}

/** What to do where the learner's own work is in the way: change nothing at all, leave that place out, or replace it. */
export type OnConflict = 'stop' | 'skip' | 'replace';

export interface Added {
  /** The learner's files and tables that were in the way. */
  conflicts: string[];
  /** The places that were laid out anew. */
  laidOut: InputPlace[];
}

export interface TerminalSize {
  cols: number;
  rows: number;
}

export interface Closed {
  reason: 'exited' | 'taken' | 'stopped' | 'refused' | 'lost';
  message: string;
}

/** A position counts the characters that a terminal has shown. */
export type TerminalEvent =
  | { type: 'ready'; terminal: number; scrollback: string; position: number; resumed: boolean }
  | { type: 'output'; data: string; position: number }
  | ({ type: 'closed' } & Closed);

/** One viewer's hold on a terminal. It does nothing once another has taken over. */
export interface Viewing {
  input(data: string): void;
  resize(size: TerminalSize): void;
  /** Output waits for this, so that it never gets far ahead of the screen. */
  ack(position: number): void;
  /** The shell goes on. */
  leave(): void;
}

export interface ViewRequest extends TerminalSize {
  /** Left out: a new one. */
  terminal?: number;
  /** The position that the viewer has shown already. */
  from?: number;
  /** Once this viewer has gone, a new terminal may take its place. A program that is killed cannot close its own. */
  disposable?: boolean;
}

export interface EndedCell extends CellResult {
  /** The cluster stopped under it. */
  isLost: boolean;
}

export interface RunningCell {
  /** All that it has shown, if that has changed since the last call. */
  newOutputs(): CellOutput[] | undefined;
  /** Never rejects. */
  ended: Promise<EndedCell>;
}

/** A cluster while a lab holds it. What changes is saved every few seconds. */
export interface LiveCluster {
  /** Resolves when the lab has been given up, with why. */
  readonly ended: Promise<Closed>;
  /** When the learner last did anything, in milliseconds since 1970. */
  readonly lastActive: number;
  readonly isWatched: boolean;
  readonly terminals: number[];
  /** Opens the terminal if it is not open. */
  view(request: ViewRequest, onEvent: (event: TerminalEvent) => void): Viewing;
  closeTerminal(number: number): void;
  /** A process in the lab, as its stdin and stdout. What it prints is the learner's claim. */
  openChannel(command: string[]): Duplex;
  /** In the cluster's kernel, which starts if need be. The cell before must have ended. */
  runCell(cell: Cell): RunningCell;
  interruptCell(): void;
  restartKernel(): void;
  noteActivity(): void;
  add(places: InputPlace[], onConflict: OnConflict): Promise<Added>;
  put(disk: Disk, path: string, bytes: Uint8Array): Promise<void>;
  /** Those that were launched on YARN in this lab, oldest first. */
  applications(): Promise<YarnApplication[]>;
  killApplication(id: string): Promise<void>;
  /** From now on, a launch that YARN would refuse only gets a notice. */
  admitLaunches(): Promise<void>;
  /** Resolves once all that was there when it was called is in the store. */
  save(): Promise<void>;
  /** Closes the terminals, ends what runs, saves what can be saved and gives up the lab. */
  stop(why: Closed): Promise<void>;
}

export interface ClusterRequest {
  owner: string;
  saved: SavedCluster;
  store: ClusterStore;
  /** Left out: half of the lab's disk. */
  quotaBytes?: number;
  /** A save that fails is tried again, for as long as the lab lives. */
  onSaveFailure: (error: unknown) => void;
}

export interface ClusterLabs extends Labs {
  /** The most clusters that may be live at once. */
  readonly clusterCapacity: number;
  openCluster(request: ClusterRequest): Promise<LiveCluster>;
}
