import type { Dialect, Language } from '../types.js';
import { python } from './python.js';
import { scala } from './scala.js';
import { shell } from './shell.js';
import { sql } from './sql.js';

export const DIALECTS: Record<Language, Dialect> = { python, scala, sql, shell };
