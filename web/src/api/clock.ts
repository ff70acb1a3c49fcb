let anchor = { server: Date.now(), at: performance.now() };

/** Notes what the server's clock just read. */
export function setServerTime(iso: string): void {
  anchor = { server: Date.parse(iso), at: performance.now() };
}

/** Counts on from the last reading with the steady timer, so a computer whose clock is wrong or changed gains nothing. */
export const serverNow = (): number => anchor.server + performance.now() - anchor.at;
