import { promisify } from 'node:util';
import { Controller, Get, PayloadTooLargeException, Put, Query, Req, Res } from '@nestjs/common';
import { UnsupportedMediaTypeException } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import { raw, type Request, type Response } from 'express';
import type { WrittenPath } from '../../judge/types.js';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import type { Page } from '../common/schemas.js';
import { writtenPathSchema } from '../submissions/report.schemas.js';
import { filePageSchema, listingQuery, placeQuery, uploadQuery } from './cluster.schemas.js';
import type { FileView, ListingQuery, Place, UploadQuery } from './cluster.schemas.js';
import { ClusterFilesService } from './files.service.js';

const BYTES = 'application/octet-stream';
const UPLOAD_MIB = 16;

const parseBytes = promisify(raw({ type: () => true, limit: UPLOAD_MIB * 2 ** 20 }));

/** Read here and not by middleware, so that only someone who is signed in can make the server take so much. */
async function bytesOf(request: Request, response: Response): Promise<Buffer> {
  await parseBytes(request, response).catch((error: Error & { status?: number }) => {
    if (error.status !== 413) throw error;
    throw new PayloadTooLargeException(`The file is too large: the limit is ${UPLOAD_MIB} MiB.`);
  });
  const body: unknown = request.body ?? Buffer.alloc(0);
  if (!Buffer.isBuffer(body)) throw new UnsupportedMediaTypeException(`Send the file as ${BYTES}.`);
  return body;
}

@ApiTags('Cluster')
@Controller('cluster/files')
export class ClusterFilesController {
  constructor(private readonly files: ClusterFilesService) {}

  @Get()
  @Route({ summary: 'List a directory of your cluster', returns: filePageSchema, errors: [404] })
  list(@CurrentUser() user: User, @Query({ schema: listingQuery }) query: ListingQuery): Promise<Page<FileView>> {
    return this.files.list(user, query);
  }

  @Get('preview')
  @Route({ summary: 'Read the first rows of a file or of part files', returns: writtenPathSchema, errors: [404, 429] })
  preview(@CurrentUser() user: User, @Query({ schema: placeQuery }) place: Place): Promise<WrittenPath> {
    return this.files.preview(user, place);
  }

  @Get('content')
  @Route({ summary: 'Download a file', produces: BYTES, errors: [404, 409, 429] })
  async download(
    @CurrentUser() user: User,
    @Query({ schema: placeQuery }) place: Place,
    @Res() response: Response,
  ): Promise<void> {
    const { name, bytes } = await this.files.download(user, place);
    response.attachment(name).type(BYTES).end(bytes);
  }

  @Put('content')
  @ApiConsumes(BYTES)
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @Route({ summary: 'Upload a file', errors: [409, 415, 429] })
  async upload(
    @CurrentUser() user: User,
    @Query({ schema: uploadQuery }) query: UploadQuery,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    await this.files.upload(user, query, await bytesOf(request, response));
  }
}
