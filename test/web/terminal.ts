import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { BASH_PROMPT, lastLine } from '../support/shell-sessions.js';

const PATIENCE = { timeout: 240_000, interval: 50 };

/** The terminal on show. */
export const terminalOf = (page: Page) => page.getByRole('group', { name: /^Terminal \d$/ });

/** What is drawn. The list that a screen reader gets says the same, up to a second later. */
export async function screenOf(page: Page) {
  const rows = await terminalOf(page).locator('.xterm-rows > div').allTextContents();
  return rows.map((row) => row.replaceAll('\u00a0', ' ').trimEnd()).join('\n');
}

export const shows = (page: Page, text: string | RegExp) => expect.poll(() => screenOf(page), PATIENCE).toMatch(text);

export const atPrompt = (page: Page, prompt = BASH_PROMPT) =>
  expect.poll(async () => lastLine(await screenOf(page)), PATIENCE).toMatch(prompt);

export const inputsAdded = (page: Page) => page.getByText("this problem's inputs").waitFor({ state: 'detached' });

/** Types a line, and waits for the prompt after it. */
export async function enter(page: Page, line: string, prompt = BASH_PROMPT) {
  await terminalOf(page).getByRole('textbox').focus();
  await page.keyboard.insertText(line);
  const squeezed = async () => (await screenOf(page)).replaceAll(/\s/g, '');
  await expect.poll(async () => (await squeezed()).endsWith(line.replaceAll(/\s/g, '')), PATIENCE).toBe(true);
  await page.keyboard.press('Enter');
  await atPrompt(page, prompt);
}
