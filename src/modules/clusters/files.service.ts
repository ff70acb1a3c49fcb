import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { ConflictException, Injectable, NotFoundException, PayloadTooLargeException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import { previewOf } from '../../judge/index.js';
import type { WrittenPath } from '../../judge/types.js';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import type { Page } from '../common/schemas.js';
import { Blobs } from './blobs.js';
import { ClusterCalls } from './calls.js';
import { ClusterSettings } from './cluster-settings.js';
import { ClusterItem } from './cluster.entity.js';
import { type FileView, type ListingQuery, type Place, resolved, type UploadQuery } from './cluster.schemas.js';
import { ClustersService } from './clusters.service.js';

const TRANSFERS: Rate = { what: 'previews, uploads and downloads in a minute', limit: 300, seconds: 60 };

/** Directories that are there before anything is saved. */
const ROOTS = ['/', '/user', '/user/learner', '/home', '/home/learner'];

const toView = ({ path, kind, size, attributes: { permissions, modified } }: ClusterItem): FileView => ({
  name: posix.basename(path),
  path,
  kind,
  size,
  permissions: permissions ?? null,
  modifiedAt: modified ? new Date(modified).toISOString() : null,
});

const notFound = ({ disk, path }: Place): NotFoundException =>
  new NotFoundException(`${path} does not exist ${disk === 'hdfs' ? 'in HDFS' : 'on the local disk'}.`);

const below = (folder: string) => Raw((path) => `starts_with(${path}, :folder)`, { folder: posix.join(folder, '/') });

/** Reads the cluster as it is saved, so that browsing and downloading need no lab. */
@Injectable()
export class ClusterFilesService {
  constructor(
    @InjectRepository(ClusterItem) private readonly items: Repository<ClusterItem>,
    private readonly clusters: ClustersService,
    private readonly calls: ClusterCalls,
    private readonly blobs: Blobs,
    private readonly limiter: RateLimiter,
    private readonly settings: ClusterSettings,
  ) {}

  /** Directories come first. */
  async list(user: User, query: ListingQuery): Promise<Page<FileView>> {
    const { disk, path } = resolved(query);
    const { id: clusterId } = await this.clusters.saved(user);
    const children = Raw(
      (child) => `starts_with(${child}, :folder) AND strpos(substr(${child}, length(:folder) + 1), '/') = 0`,
      {
        folder: posix.join(path, '/'),
      },
    );
    const [items, total] = await this.items.findAndCount({
      where: { clusterId, disk, path: children },
      order: { kind: 'ASC', path: 'ASC' },
      take: query.limit,
      skip: query.offset,
    });
    const isThere = total > 0 || ROOTS.includes(path) || (await this.items.existsBy({ clusterId, disk, path }));
    if (!isThere) throw notFound({ disk, path });
    return { items: items.map(toView), total };
  }

  async preview(user: User, place: Place): Promise<WrittenPath> {
    const { clusterId, disk, path } = await this.find(user, place);
    const items = await this.items.findBy([path, below(path)].map((wanted) => ({ clusterId, disk, path: wanted })));
    return previewOf({ disk: place.disk, path }, items, (digest) => this.blobs.read(digest));
  }

  async download(user: User, place: Place): Promise<{ name: string; bytes: Buffer }> {
    const { path, digest } = await this.find(user, place);
    if (!digest) throw new ConflictException(`${path} is not a file. Download the files in it, or pack it with tar.`);
    return { name: posix.basename(path), bytes: await this.blobs.read(digest) };
  }

  async upload(user: User, query: UploadQuery, bytes: Buffer): Promise<void> {
    const { disk, path } = resolved(query);
    await this.limiter.take(TRANSFERS, user.id);
    const cluster = await this.clusters.saved(user);
    const old = await this.items.findOneBy({ clusterId: cluster.id, disk, path });
    if (old?.kind === 'directory' || ROOTS.includes(path)) {
      throw new ConflictException(`${path} is a directory. Give the path of the file itself.`);
    }
    if (old && !query.overwrite) throw new ConflictException(`${path} exists already.`);
    const { quotaBytes } = this.settings;
    if (!cluster.examId && cluster.usedBytes - (old && !old.given ? old.size : 0) + bytes.length > quotaBytes) {
      throw new PayloadTooLargeException(
        `This would take the cluster past its quota of ${quotaBytes / 2 ** 20} MB. Delete what you do not need.`,
      );
    }
    const digest = createHash('sha256').update(bytes).digest('hex');
    await this.blobs.keep(new Map([[digest, bytes]]));
    await this.calls.call(cluster, 'upload', { disk, path, digest }).finally(() => this.blobs.release([digest]));
  }

  private async find(user: User, place: Place): Promise<ClusterItem> {
    await this.limiter.take(TRANSFERS, user.id);
    const { id: clusterId } = await this.clusters.saved(user);
    const item = await this.items.findOneBy({ clusterId, ...resolved(place) });
    if (!item) throw notFound(resolved(place));
    return item;
  }
}
