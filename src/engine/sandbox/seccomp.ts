import { MissingPrerequisite } from '../toolchain/programs.js';

/** A system call's number on x86-64 and on ARM64. */
type Numbers = readonly [x64: number, arm64: number];

/** Calls that Spark never makes, and that kernel exploits and sandbox escapes usually start from. */
const FORBIDDEN: Record<string, Numbers> = {
  ptrace: [101, 117],
  process_vm_readv: [310, 270],
  process_vm_writev: [311, 271],
  pidfd_getfd: [438, 438],
  unshare: [272, 97],
  setns: [308, 268],
  mount: [165, 40],
  umount2: [166, 39],
  pivot_root: [155, 41],
  chroot: [161, 51],
  open_tree: [428, 428],
  move_mount: [429, 429],
  fsopen: [430, 430],
  fsconfig: [431, 431],
  fsmount: [432, 432],
  fspick: [433, 433],
  mount_setattr: [442, 442],
  open_by_handle_at: [304, 265],
  add_key: [248, 217],
  request_key: [249, 218],
  keyctl: [250, 219],
  bpf: [321, 280],
  perf_event_open: [298, 241],
  userfaultfd: [323, 282],
  syslog: [103, 116],
  init_module: [175, 105],
  finit_module: [313, 273],
  delete_module: [176, 106],
  kexec_load: [246, 104],
  kexec_file_load: [320, 294],
};

/** Reported as missing, so that libraries fall back on something else. */
const ABSENT: Record<string, Numbers> = {
  // Its flags sit behind a pointer, where a filter cannot look.
  clone3: [435, 435],
  io_uring_setup: [425, 425],
  // These hold memory that belongs to no process and no file system, so the watchdog would not see it.
  memfd_create: [319, 279],
  memfd_secret: [447, 447],
  shmget: [29, 194],
  msgget: [68, 186],
  semget: [64, 190],
  mq_open: [240, 180],
};

const CLONE: Numbers = [56, 220];
const SOCKET: Numbers = [41, 198];
const NEW_NAMESPACE_FLAGS = 0x7e020000;
/** Unix, IPv4, IPv6 and netlink. Some others, such as vsock, ignore network namespaces. */
const SOCKET_FAMILIES = [1, 2, 10, 16];
const FIRST_X32_CALL = 0x40000000;

const ARCHITECTURES: Partial<Record<string, { audit: number; column: 0 | 1 }>> = {
  x64: { audit: 0xc000003e, column: 0 },
  arm64: { audit: 0xc00000b7, column: 1 },
};

type Instruction = [code: number, skipIfTrue: number, skipIfFalse: number, operand: number];

const FIELD = { call: 0, architecture: 4, firstArgument: 16 };
const TEST = { equals: 0x15, atLeast: 0x35, hasAnyBit: 0x45 };
const load = (offset: number): Instruction => [0x20, 0, 0, offset];
const answer = (action: number): Instruction => [0x06, 0, 0, action];
const when = (test: number, operand: number, ...then: Instruction[]): Instruction[] => [
  [test, 0, then.length, operand],
  ...then,
];

const ALLOW = answer(0x7fff0000);
const KILL = answer(0x80000000);
const failWith = (errno: number): Instruction => answer(0x00050000 | errno);
const [EPERM, ENOSYS, EAFNOSUPPORT] = [failWith(1), failWith(38), failWith(97)];

/** The filter as classic BPF, which is what `bwrap --seccomp` reads. */
export function seccompFilter(): Buffer {
  const architecture = ARCHITECTURES[process.arch];
  if (!architecture) throw new MissingPrerequisite(`Labs run on x86-64 and ARM64; this machine is ${process.arch}.`);
  const onCall = (call: Numbers, ...then: Instruction[]): Instruction[] =>
    when(TEST.equals, call[architecture.column], ...then);

  const program: Instruction[] = [
    load(FIELD.architecture),
    [TEST.equals, 1, 0, architecture.audit],
    KILL,
    load(FIELD.call),
    ...when(TEST.atLeast, FIRST_X32_CALL, ENOSYS),
    ...Object.values(FORBIDDEN).flatMap((call) => onCall(call, EPERM)),
    ...Object.values(ABSENT).flatMap((call) => onCall(call, ENOSYS)),
    ...onCall(CLONE, load(FIELD.firstArgument), ...when(TEST.hasAnyBit, NEW_NAMESPACE_FLAGS, EPERM), ALLOW),
    ...onCall(
      SOCKET,
      load(FIELD.firstArgument),
      ...SOCKET_FAMILIES.flatMap((family) => when(TEST.equals, family, ALLOW)),
      EAFNOSUPPORT,
    ),
    ALLOW,
  ];

  const bytes = Buffer.alloc(program.length * 8);
  program.forEach(([code, skipIfTrue, skipIfFalse, operand], index) => {
    bytes.writeUInt16LE(code, index * 8);
    bytes.set([skipIfTrue, skipIfFalse], index * 8 + 2);
    bytes.writeUInt32LE(operand, index * 8 + 4);
  });
  return bytes;
}
