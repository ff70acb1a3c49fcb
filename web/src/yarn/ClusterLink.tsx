import { Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

/** In a tab of its own, as YARN's page would be, so that the editor and the terminals stay as they are. */
export function ClusterLink(): ReactNode {
  return (
    <Link className="button small" to="/cluster" target="_blank">
      <Server /> Cluster page
    </Link>
  );
}
