import { Component, type ReactNode } from 'react';
import { Failed } from '../ui/states.js';

interface Props {
  /** Going somewhere else clears the crash. */
  place: string;
  children: ReactNode;
}

const CRASH = new Error('This page could not be shown. Your drafts are kept, and loading it again usually helps.');

/** The usual cause is a page whose code could not be fetched: the connection dropped, or the server was upgraded. */
export class CrashBoundary extends Component<Props, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override componentDidUpdate({ place }: Props): void {
    if (place !== this.props.place && this.state.crashed) this.setState({ crashed: false });
  }

  override render(): ReactNode {
    return this.state.crashed ? <Failed error={CRASH} retry={() => location.reload()} /> : this.props.children;
  }
}
