import { numberSetting } from '../../settings.js';

export class ClusterSettings {
  readonly quotaBytes = numberSetting('SPARRING_CLUSTER_MB', 256, { min: 1, max: 1 << 20 }) * 2 ** 20;
  /** With nobody connected. While somebody is, a cluster may be idle three times as long. */
  readonly idleSeconds = numberSetting('SPARRING_CLUSTER_IDLE_SECONDS', 900, { min: 1, max: 86_400 });
}
