import { Module } from '@nestjs/common';
import { Claims } from './claims.js';
import { Housekeeping } from './housekeeping.js';
import { LiveOutput } from './live-output.js';
import { Positions } from './positions.js';
import { SubmissionHooks } from './submission-hooks.js';
import { Tickets } from './tickets.js';
import { Workers } from './workers.js';

const shared = [Claims, LiveOutput, Positions, SubmissionHooks, Tickets, Workers];

@Module({ providers: [...shared, Housekeeping], exports: shared })
export class QueueModule {}
