declare module 'seek-bzip' {
  const bunzip: {
    decode(
      input: { readByte(): number; read(into: Buffer, offset: number, length: number): number; eof(): boolean },
      output: { writeByte(byte: number): void },
      joinedStreams: boolean,
    ): void;
  };
  export default bunzip;
}
